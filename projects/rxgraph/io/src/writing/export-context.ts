import {
  type Block,
  GraphCore,
  type GraphDocument,
  type Group,
  type Id,
  type Rect,
  type StoredConnection,
} from 'rxgraph';

export type Entity = Block | StoredConnection | Group;

/** A document with the lookups that writers need. It gives blocks and groups unique text ids in one namespace. */
export class ExportContext {
  /** Each entity's encoded extras: the fields that the format loses. Empty on the first of the two passes. */
  readonly extras = new Map<Entity, string | undefined>();
  /** The encoded connections that the format cannot express at all, such as those with a missing end. */
  unsupportedConnections: string | undefined;

  private readonly ids = new Map<Entity, string>();
  private readonly members = new Map<Group | undefined, (Block | Group)[]>();
  private readonly blocksById: ReadonlyMap<Id | undefined, Block>;
  private readonly groupsById: ReadonlyMap<Id | undefined, Group>;
  private readonly expandedGraph: GraphCore;

  /**
   * @param sanitiseId Makes an id valid in the format.
   * @param sharesIds Whether connections are in that namespace too.
   */
  constructor(
    readonly document: GraphDocument,
    sanitiseId: (id: string, isGroup: boolean) => string,
    sharesIds = false,
  ) {
    const { blocks, groups, connections } = document;
    this.blocksById = new Map(blocks.map((block) => [block.id, block]));
    this.groupsById = new Map(groups.map((group) => [group.id, group]));
    this.expandedGraph = new GraphCore({
      blocks: blocks.filter(({ group }) => group !== undefined),
      groups: groups.map((group) => ({ ...group, collapsed: false })),
    });
    const taken = new Set<string>();
    for (const entities of [[...blocks, ...groups], connections]) {
      if (!sharesIds) taken.clear();
      for (const entity of entities) {
        const baseId = sanitiseId(String(entity.id), this.isGroup(entity));
        let id = baseId;
        for (let count = 2; taken.has(id); count++) id = `${baseId}_${count}`;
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

  /** A group's bounds when expanded; `undefined` if it has no members and no `rect`. */
  frameOf(group: Group): Rect | undefined {
    return this.expandedGraph.geometry.boundsOf('groups', group.id);
  }

  endOf(connection: StoredConnection, role: 'source' | 'target'): Block | Group | undefined {
    return (
      this.blocksById.get(connection[`${role}BlockId`]) ?? this.groupsById.get(connection[`${role}GroupId`])
    );
  }
}

/** A format that can be written. */
export interface Writer {
  /** Whether a connection must not have the id of a block or a group. */
  readonly sharesIds?: boolean;
  sanitiseId(id: string, isGroup: boolean): string;
  /** Whether the format can express a connection whose ends both exist. By default it can. */
  canWrite?(connection: StoredConnection, context: ExportContext): boolean;
  write(context: ExportContext, connections: readonly StoredConnection[]): string;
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
