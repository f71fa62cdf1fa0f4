import { type Id, type Kind, KINDS } from '../model/entities';
import type { Change, KindPatch, Patch } from '../model/patch';
import type { Contents } from './contents';

type Fields = Record<string, unknown> & { readonly id: Id };

/** What a run of changes did to one entity. */
interface Net {
  /** For an entity that was there all along, both hold only the fields that changed. */
  before: Fields | undefined;
  after: Fields | undefined;
}

/**
 * The sum of a run of changes, field by field. Reversing it restores just the fields that it touched,
 * so whatever a feed wrote to the same entities meanwhile stays.
 */
export class NetChange {
  private readonly nets: Record<Kind, Map<Id, Net>> = {
    blocks: new Map(),
    connections: new Map(),
    groups: new Map(),
  };

  add(change: Change): void {
    for (const kind of KINDS) {
      for (const entry of change[kind]) {
        const { id, before, after } = entry as unknown as Net & { id: Id };
        const net = this.nets[kind].get(id) ?? { before: before && { id }, after: before && { id } };
        this.nets[kind].set(id, net);
        if (before && after) noteUpdate(net, before, after);
        else if (before) Object.assign(net, { before: net.before && { ...before, ...net.before }, after });
        else net.after = after && { ...cleared(net.before), ...after };
      }
    }
  }

  /** The patch that takes it back, as far as the graph still allows. */
  reversal(contents: Contents): Patch {
    return Object.fromEntries(KINDS.map((kind) => [kind, this.reverse(kind, contents)]));
  }

  private reverse(kind: Kind, contents: Contents): KindPatch<Fields> {
    const patch = { add: [] as Fields[], update: [] as Fields[], remove: [] as Id[] };
    for (const [id, { before, after }] of this.nets[kind]) {
      const exists = contents[kind].get(id) !== undefined;
      if (!before && after) patch.remove.push(id);
      else if (before && !after && !exists) patch.add.push(before);
      else if (before && after && exists) patch.update.push({ ...cleared(after), ...before });
    }
    return patch;
  }
}

function noteUpdate(net: Net, before: Fields, after: Fields): void {
  // Whole entities belong to the store and must not be written to.
  const [first, last] = [net.before, { ...net.after, id: after.id } as Fields];
  const note = (field: string) => {
    if (first && !Object.hasOwn(first, field)) first[field] = before[field];
    last[field] = after[field];
  };
  for (const field in after) if (after[field] !== before[field]) note(field);
  for (const field in before) if (after[field] === undefined && before[field] !== undefined) note(field);
  net.after = last;
}

function cleared(fields: Fields | undefined): Record<string, undefined> {
  return Object.fromEntries(Object.keys(fields ?? {}).map((field) => [field, undefined]));
}
