import {
  type Block,
  Graph,
  type GraphDocument,
  type Group,
  type Id,
  type Rect,
  type StoredConnection,
} from 'rxgraph';

export type Entity = Block | StoredConnection | Group;

/** A document made ready for formats that have one space of text ids for nodes and groups alike. */
export class Manuscript {
  /** What each entity's format cannot hold. Empty on the first of the two passes. */
  readonly remainders = new Map<Entity, string | undefined>();
  /** The connections that the format cannot hold at all, such as those with a missing end. */
  unwritten: string | undefined;

  private readonly ids = new Map<Entity, string>();
  private readonly members = new Map<Group | undefined, (Block | Group)[]>();
  private readonly blocksById: ReadonlyMap<Id | undefined, Block>;
  private readonly groupsById: ReadonlyMap<Id | undefined, Group>;
  private readonly open: Graph;

  /** @param spell Makes an id fit for the format. */
  constructor(
    readonly document: GraphDocument,
    spell: (id: string, isGroup: boolean) => string,
  ) {
    const { blocks, groups, connections } = document;
    this.blocksById = new Map(blocks.map((block) => [block.id, block]));
    this.groupsById = new Map(groups.map((group) => [group.id, group]));
    this.open = new Graph({
      blocks: blocks.filter(({ group }) => group !== undefined),
      groups: groups.map((group) => ({ ...group, collapsed: false })),
    });
    for (const entities of [[...blocks, ...groups], connections]) {
      const taken = new Set<string>();
      for (const entity of entities) {
        const stem = spell(String(entity.id), this.isGroup(entity));
        let id = stem;
        for (let count = 2; taken.has(id); count++) id = `${stem}_${count}`;
        this.ids.set(entity, id);
        taken.add(id);
      }
    }
    for (const member of [...blocks, ...groups]) {
      const parent = this.groupsById.get(member.group);
      if (!this.members.has(parent)) this.members.set(parent, []);
      this.members.get(parent)?.push(member);
    }
  }

  idOf(entity: Entity): string {
    return this.ids.get(entity) as string;
  }

  isGroup(entity: Entity): entity is Group {
    return this.groupsById.get(entity.id) === entity;
  }

  /** What is directly in a group, or with `undefined` in none. */
  membersOf(group: Group | undefined): readonly (Block | Group)[] {
    return this.members.get(group) ?? [];
  }

  /** Its bounds when open; `undefined` for a group with nothing to wrap. */
  frameOf(group: Group): Rect | undefined {
    return this.open.geometry.boundsOf('groups', group.id);
  }

  endOf(connection: StoredConnection, role: 'source' | 'target'): Block | Group | undefined {
    return (
      this.blocksById.get(connection[`${role}BlockId`]) ?? this.groupsById.get(connection[`${role}GroupId`])
    );
  }
}

/** A format that can be written. */
export interface Writer {
  spell(id: string, isGroup: boolean): string;
  /** Whether it can hold a connection whose ends both exist. */
  holds?(connection: StoredConnection, manuscript: Manuscript): boolean;
  write(manuscript: Manuscript, connections: readonly StoredConnection[]): string;
}

/** The fields of `meta` that are simple enough to be attributes of their own, where other tools can see them. */
export function simpleMeta({ meta }: Entity, reserved: RegExp): [string, string | number | boolean][] {
  const entries = typeof meta === 'object' && meta && !Array.isArray(meta) ? Object.entries(meta) : [];
  return entries.filter(
    (entry): entry is [string, string] =>
      /^[A-Za-z]\w*$/.test(entry[0]) &&
      !reserved.test(entry[0]) &&
      /^(string|number|boolean)$/.test(typeof entry[1]),
  );
}
