import { type Id, type Kind, MAX_GROUP_DEPTH } from 'rxgraph';
import { type Entity, KINDS, without } from './entity';
import type { EntityRecord } from './entity-record';
import { compareValues } from './operation';

export type Records = Readonly<Record<Kind, Map<Id, EntityRecord>>>;

type Reference = readonly [field: string, kind: 'blocks' | 'groups'];

const PARENT: readonly Reference[] = [['group', 'groups']];
/** The fields that name another entity. */
export const REFERENCES: Record<Kind, readonly Reference[]> = {
  blocks: PARENT,
  groups: PARENT,
  connections: [
    ['sourceBlockId', 'blocks'],
    ['targetBlockId', 'blocks'],
    ['sourceGroupId', 'groups'],
    ['targetGroupId', 'groups'],
  ],
};

/**
 * Makes a valid graph of entities that were merged one by one. A repair is never written: each copy works it out from
 * the same records, and it lasts only as long as its cause.
 */
export class Repairs {
  /** The groups that are shown outside their parent, since they would be inside themselves or nest too deep. */
  unnested: ReadonlySet<EntityRecord> = new Set();
  private readonly removed = { blocks: new Set<unknown>(), groups: new Set<unknown>() };
  /** Who names, or once named, each block and group. Only a removal needs it, so it is made at the first. */
  private referrers: Record<'blocks' | 'groups', Map<unknown, EntityRecord[]>> | undefined;
  private nestingChanged = false;

  constructor(private readonly records: Records) {}

  /** Notes a record that has just been resolved, and was `former`. Returns whether it has been removed or brought back. */
  follow(record: EntityRecord, former: Entity | undefined): boolean {
    const { kind, id, entity, isRemoved } = record;
    if (this.referrers) this.index(record, former);
    if (kind === 'connections') return false;
    if (kind === 'groups')
      this.nestingChanged ||= !entity !== !former || entity?.['group'] !== former?.['group'];
    if (!isRemoved) return this.removed[kind].size > 0 && this.removed[kind].delete(id);
    return this.removed[kind].size < this.removed[kind].add(id).size;
  }

  /** The records that may name this block or group. */
  referrersOf({ kind, id }: EntityRecord): readonly EntityRecord[] {
    if (!this.referrers) {
      this.referrers = { blocks: new Map(), groups: new Map() };
      for (const one of KINDS) for (const record of this.records[one].values()) this.index(record);
    }
    return this.referrers[kind as 'blocks' | 'groups'].get(id) ?? [];
  }

  /** Works out `unnested` again if need be, and returns the groups that may have joined or left it. */
  checkNesting(): EntityRecord[] {
    if (!this.nestingChanged) return [];
    this.nestingChanged = false;
    const former = this.unnested;
    this.unnested = groupsToUnnest(this.records.groups);
    return [...former, ...this.unnested];
  }

  /** A connection goes with an end that is removed, and a member leaves a group that is. */
  repaired(record: EntityRecord): Entity | undefined {
    const { entity, kind } = record;
    if (!entity) return undefined;
    if (kind === 'groups' && this.unnested.has(record)) return without(entity, 'group');
    for (const [field, named] of REFERENCES[kind])
      if (this.removed[named].size && this.removed[named].has(entity[field]))
        return kind === 'connections' ? undefined : without(entity, 'group');
    return entity;
  }

  private index(record: EntityRecord, former?: Entity): void {
    for (const [field, kind] of REFERENCES[record.kind]) {
      const id = record.entity?.[field];
      if (id === undefined || id === former?.[field]) continue;
      const others = this.referrers?.[kind].get(id);
      if (others) others.push(record);
      else this.referrers?.[kind].set(id, [record]);
    }
  }
}

/** Of each cycle the group with the lowest id, and each group that would be one level too deep. */
function groupsToUnnest(groups: ReadonlyMap<Id, EntityRecord>): Set<EntityRecord> {
  const unnested = new Set<EntityRecord>();
  const parentOf = (group: EntityRecord) => {
    const parent = unnested.has(group) ? undefined : groups.get(group.entity?.['group'] as Id);
    return parent?.entity && parent;
  };

  const reachedFrom = new Map<EntityRecord, EntityRecord>();
  for (const start of groups.values()) {
    let group: EntityRecord | undefined = start;
    for (; group && !reachedFrom.has(group); group = parentOf(group)) reachedFrom.set(group, start);
    if (!group || reachedFrom.get(group) !== start) continue;
    let lowest = group;
    for (let next = parentOf(group); next && next !== group; next = parentOf(next))
      if (compareValues(next.id, lowest.id) < 0) lowest = next;
    unnested.add(lowest);
  }

  const depths = new Map<EntityRecord | undefined, number>([[undefined, 0]]);
  for (const start of groups.values()) {
    const chain: EntityRecord[] = [];
    let above: EntityRecord | undefined = start;
    for (; above && !depths.has(above); above = parentOf(above)) chain.push(above);
    let depth = depths.get(above) as number;
    for (const group of chain.reverse()) {
      if (depth === MAX_GROUP_DEPTH) unnested.add(group);
      depths.set(group, (depth = (depth % MAX_GROUP_DEPTH) + 1));
    }
  }
  return unnested;
}
