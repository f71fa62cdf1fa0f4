import { type Id, isPlain, sameValue } from 'rxgraph/toolkit';
import { byKind, type Kind, KINDS } from '../model/entities';
import type { Change, EntityChange, Patch } from '../model/patch';
import type { Contents } from './contents';
import type { PlacesById } from './place-list';
import type { Edit, Places } from './store';

type Entry = EntityChange<unknown>;

/**
 * The sum of a run of edits. Reversing it restores just the fields that still hold what they wrote, so
 * whatever a feed wrote to the same entities, meanwhile or since, stays.
 */
export class NetChange {
  private readonly formerPlaces = byKind((): PlacesById => new Map());
  private reordered = false;
  /** A lone edit is kept as it came. Only a second one makes it worth indexing by id. */
  private entries: Record<Kind, readonly Entry[] | Map<Id, Entry>> = byKind(() => []);

  get places(): Places {
    return this.formerPlaces;
  }

  /** Whether the edits cancel out. */
  get isEmpty(): boolean {
    const same = (kind: Kind) => {
      for (const { before, after } of this.entries[kind].values())
        if (!sameValue(before, after)) return false;
      return true;
    };
    return !this.reordered && KINDS.every(same);
  }

  add({ change, places }: Edit): this {
    this.reordered ||= !!change.reordered;
    for (const kind of KINDS) {
      if (places[kind].size) this.formerPlaces[kind] = mergedPlaces(this.formerPlaces[kind], places[kind]);
      if (change[kind].length) this.entries[kind] = merged(this.entries[kind], change[kind]);
    }
    return this;
  }

  changesOf(kind: Kind): Iterable<Entry> {
    return this.entries[kind].values();
  }

  clear(): void {
    this.entries = byKind(() => []);
  }

  /** `edit` as if it had been made without this run of edits before it. */
  rebase(edit: Edit): Edit {
    const rebased = byKind((kind) => {
      const own = edit.change[kind].length ? indexed(this.entries[kind]) : undefined;
      return edit.change[kind].map((entry) => {
        const earlier = own?.get(entry.id);
        return earlier ? { ...entry, before: reverted(entry.before, earlier) } : entry;
      });
    });
    return { ...edit, change: { ...edit.change, ...rebased } as Change };
  }

  /** The patch that reverts it, as far as the graph still allows. An update is a remove and an add. */
  reversal(contents: Contents): Patch {
    return byKind((kind) => {
      const patch = { remove: [] as Id[], add: [] as never[] };
      for (const entry of this.entries[kind].values()) {
        const current = contents[kind].get(entry.id);
        const restored = reverted(current, entry);
        if (restored === current) continue;
        if (current) patch.remove.push(entry.id);
        if (restored) patch.add.push(restored as never);
      }
      return patch;
    });
  }
}

function indexed(entries: readonly Entry[] | Map<Id, Entry>): Map<Id, Entry> {
  return entries instanceof Map ? entries : new Map(entries.map((entry) => [entry.id, entry]));
}

function merged(
  sum: readonly Entry[] | Map<Id, Entry>,
  more: readonly Entry[],
): readonly Entry[] | Map<Id, Entry> {
  if (!(sum instanceof Map) && !sum.length) return more;
  const byId = indexed(sum);
  for (const entry of more) {
    const earlier = byId.get(entry.id);
    byId.set(
      entry.id,
      earlier ? { id: entry.id, before: reverted(entry.before, earlier), after: entry.after } : entry,
    );
  }
  return byId;
}

/** The earliest place of each entity is the one that it goes back to. */
function mergedPlaces(sum: PlacesById, more: PlacesById): PlacesById {
  if (!sum.size) return more;
  const byId = sum instanceof Map ? (sum as Map<Id, number>) : new Map<Id, number>();
  for (const places of byId === sum ? [more] : [sum, more])
    places.forEach((place, id) => byId.has(id) || byId.set(id, place));
  return byId;
}

/** `current` with the change taken out of it. What others have since removed or put back is left so. */
function reverted(current: unknown, { before, after }: Omit<Entry, 'id'>): unknown {
  if (current === after) return before;
  if (!current || !after) return current;
  return before && revertedValue(current, before, after);
}

/** A value that is no longer the change's own was written by someone else since, and stays. */
function revertedValue(current: unknown, before: unknown, after: unknown): unknown {
  if (sameValue(before, after)) return current;
  if (sameValue(current, after)) return before;
  if (isPlain(current) && isPlain(after) && (before === undefined || isPlain(before))) {
    const fields = new Set([current, before ?? {}].flatMap(Object.keys));
    const entries = Array.from(
      fields,
      (field) => [field, revertedValue(current[field], before?.[field], after[field])] as const,
    ).filter(([, value]) => value !== undefined);
    return before || entries.length ? Object.fromEntries(entries) : undefined;
  }
  if (hasIds(current) && hasIds(after) && (before === undefined || hasIds(before)))
    return revertedItems(current, before, after);
  return current;
}

type Items = readonly { readonly id: unknown }[];

function hasIds(value: unknown): value is Items {
  return (
    Array.isArray(value) &&
    new Set(value.map((item) => (isPlain(item) ? item['id'] : undefined))).add(undefined).size > value.length
  );
}

/** Items with ids, such as anchors, are reverted one by one, so that measuring one does not keep the rest from being reverted. */
function revertedItems(current: Items, before: Items | undefined, after: Items): unknown {
  const [now, was, made] = [current, before ?? [], after].map(
    (items) => new Map(items.map((item) => [item.id, item])),
  );
  const keptOrder = current.length === after.length && current.every(({ id }, i) => id === after[i].id);
  const ids = new Set(keptOrder ? [...was.keys(), ...now.keys()] : [...now.keys(), ...was.keys()]);
  const items = Array.from(ids, (id) => reverted(now.get(id), { before: was.get(id), after: made.get(id) }));
  return before || items.some(Boolean) ? items.filter(Boolean) : undefined;
}
