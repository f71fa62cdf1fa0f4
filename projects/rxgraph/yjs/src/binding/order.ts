import type { GraphCore, Id, Kind, KindPatch } from 'rxgraph';
import { byPlace, type EntityRecord } from '../merge/entity-record';
import type { MergedDocument } from '../merge/merged-document';

/** Places that are closer than this are spread out, long before halving the gap would run out of digits. */
const MIN_GAP = 1 / 4096;

/**
 * The places that give the shared document the order that the graph has, for as few entities as can be: two people who
 * each reorder something then keep both.
 *
 * @param moved The ids that the edit moved. Swapping two neighbours could be told as a move of either, and these say which.
 * @param isNew Whether an entity is about to be added, and so needs a place in any case.
 */
export function placesFor(
  graph: GraphCore,
  merged: MergedDocument,
  kind: Kind,
  moved: readonly Id[],
  isNew: (id: Id) => boolean,
): Map<Id, number> {
  const listed = graph[kind].all().filter(({ id }) => merged.get(kind, id)?.shown ?? isNew(id));
  const leaving = new Set(moved.length < graph[kind].size ? moved : []);
  const others = listed.filter(({ id }) => !leaving.has(id));
  const staying = longestOrderedRun(others.map(({ id }) => merged.get(kind, id)).filter(isShown));
  const places = new Map<Id, number>();
  let waiting: Id[] = [];
  let below: number | undefined;
  const spread = (first: number, gap: number) => waiting.forEach((id, i) => places.set(id, first + i * gap));
  for (const { id } of listed) {
    const record = merged.get(kind, id);
    const gap = record && below !== undefined ? (record.place - below) / (waiting.length + 1) : 1;
    if (!record || !staying.has(record) || (waiting.length && gap < MIN_GAP)) {
      waiting.push(id);
      continue;
    }
    spread(record.place - waiting.length * gap, gap);
    [waiting, below] = [[], record.place];
  }
  spread(merged.lastPlace + 1, 1);
  return places;
}

/** The patch that gives the graph the shared document's order, or `undefined` if it has that. */
export function reordering(
  graph: GraphCore,
  merged: MergedDocument,
  kind: Kind,
): KindPatch<never> | undefined {
  const present = graph[kind]
    .all()
    .map(({ id }) => merged.get(kind, id))
    .filter(isShown);
  const wanted = present.toSorted(byPlace);
  if (wanted.every((record, i) => record === present[i])) return undefined;
  // Those that are left alone keep the places that the undo history knows them by.
  const keptAtStart = lengthOfMatch(wanted, present);
  const keptAtEnd = lengthOfMatch(wanted.toReversed(), present.toReversed());
  const idsOf = (records: readonly EntityRecord[]) => records.map(({ id }) => id);
  return keptAtStart >= keptAtEnd
    ? { toFront: idsOf(wanted.slice(keptAtStart)) }
    : { toBack: idsOf(wanted.slice(0, wanted.length - keptAtEnd)) };
}

function isShown(record: EntityRecord | undefined): record is EntityRecord {
  return !!record?.shown;
}

/** How many of the first of `wanted` are in that order in `present`, with or without others between them. */
function lengthOfMatch<T>(wanted: readonly T[], present: readonly T[]): number {
  let length = 0;
  for (const item of present) if (item === wanted[length]) length++;
  return length;
}

/** The longest increasing subsequence, by patience sorting. */
function longestOrderedRun(records: readonly EntityRecord[]): Set<EntityRecord> {
  const ends: number[] = [];
  const previous = new Int32Array(records.length);
  records.forEach((record, i) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (byPlace(records[ends[middle]], record) < 0) low = middle + 1;
      else high = middle;
    }
    previous[i] = ends[low - 1] ?? -1;
    ends[low] = i;
  });
  const run = new Set<EntityRecord>();
  for (let i = ends.at(-1) ?? -1; i >= 0; i = previous[i]) run.add(records[i]);
  return run;
}
