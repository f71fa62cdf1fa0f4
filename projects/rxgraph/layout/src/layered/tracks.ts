/** The upright part of an orthogonal link, between two layers. */
export interface Riser {
  readonly link: number;
  /** The heights at which it leaves the left layer and reaches the right one. */
  readonly from: number;
  readonly to: number;
}

/** With more nets than this between two layers, each takes a track without a search for one to share. */
const MAX_SEARCHED = 500;
const CLEARANCE = 8;

/** Gives each riser a track, by link, so that none overlaps another but for those of one port. Returns how many tracks there are. */
export function assignTracks(risers: readonly Riser[], tracks: Int32Array): number {
  const leaving = new Map<number, number>();
  for (const { from } of risers) leaving.set(from, (leaving.get(from) ?? 0) + 1);
  const byPort = new Map<string, Riser[]>();
  for (const riser of risers) {
    const port = leaving.get(riser.from) === 1 ? `to ${riser.to}` : `from ${riser.from}`;
    if (!byPort.get(port)?.push(riser)) byPort.set(port, [riser]);
  }
  const nets = Array.from(byPort.values(), (members) => ({
    members,
    track: 0,
    top: members.reduce((least, { from, to }) => Math.min(least, from, to), Infinity),
    bottom: members.reduce((most, { from, to }) => Math.max(most, from, to), -Infinity),
    falls: members.reduce((sum, { from, to }) => sum + to - from, 0) > 0,
  }));
  // Of two that rise the upper turns first, and of two that fall the lower: then they do not cross.
  nets.sort((a, b) => +a.falls - +b.falls || (a.members[0].from - b.members[0].from) * (a.falls ? -1 : 1));
  let count = 0;
  nets.forEach((net, index) => {
    if (nets.length > MAX_SEARCHED) net.track = index;
    else
      for (let i = 0; i < index; i++)
        if (nets[i].top < net.bottom + CLEARANCE && net.top < nets[i].bottom + CLEARANCE)
          net.track = Math.max(net.track, nets[i].track + 1);
    for (const { link } of net.members) tracks[link] = net.track;
    count = Math.max(count, net.track + 1);
  });
  return count;
}
