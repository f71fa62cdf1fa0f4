/** The name of a new room: 128 random bits, which is all that keeps others out. */
export function newRoomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}

/** The link to a room, or to none. The name is in the fragment, which a browser sends to no server and no other site. */
export function linkTo(roomId: string | undefined): string {
  return Object.assign(new URL(location.href), { hash: roomId ? `room=${roomId}` : '' }).href;
}

export function isRoomLink(): boolean {
  return location.hash.startsWith('#room=');
}

/** The room that the page's address names, if any. It throws for a link that has been cut short. */
export function linkedRoomId(): string | undefined {
  if (!isRoomLink()) return undefined;
  const id = location.hash.slice('#room='.length);
  if (/^[0-9a-f]{32}$/.test(id)) return id;
  throw new Error('This link to a shared graph is incomplete. Ask for it again.');
}
