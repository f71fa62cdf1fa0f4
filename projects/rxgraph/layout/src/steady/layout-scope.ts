import type { Block, EntityIds, GraphCore, Group, Id, Rect } from 'rxgraph';

/** The part of a graph that is laid out when that is not all of it. */
export class LayoutScope {
  readonly blocks = new Set<Id>();
  /** Those that were chosen or are in one that was, and those round anything that was chosen. */
  readonly groups = new Set<Id>();
  /** Those of `groups` that also have members that stay. Their own frames are not edited. */
  readonly partial = new Set<Id>();

  constructor(
    private readonly graph: GraphCore,
    ids: EntityIds,
  ) {
    // What is hidden in a collapsed group moves only with that group.
    const shown = (kind: 'blocks' | 'groups') =>
      ids[kind]?.filter((id) => graph.geometry.unfolded.boundsOf(kind, id));
    const { blocks, groups } = graph.fragmentOf({ blocks: shown('blocks'), groups: shown('groups') });
    for (const { id } of blocks) this.blocks.add(id);
    for (const { id } of groups) this.groups.add(id);
    for (const entity of [...blocks, ...groups])
      for (const id of this.ancestorsOf(entity)) this.groups.add(id);
    for (const id of this.groups) {
      const members = graph.membersOf(id);
      const stays = (kind: 'blocks' | 'groups') =>
        members[kind].some(
          (member) => !this[kind].has(member) && graph.geometry.unfolded.boundsOf(kind, member),
        );
      if (!stays('blocks') && !stays('groups')) continue;
      for (const outer of [id, ...this.ancestorsOf(graph.groups.get(id) as Group)]) this.partial.add(outer);
    }
  }

  /** The blocks and groups in an area that stay where they are. */
  readonly obstaclesIn = (area: Rect): Rect[] => {
    const geometry = this.graph.geometry.unfolded;
    const blocks = geometry.blocksIn(area).filter((id) => !this.blocks.has(id));
    const groups = geometry.groupsIn(area).filter((id) => !this.groups.has(id));
    return [
      ...blocks.map((id) => geometry.boundsOf('blocks', id) as Rect),
      ...groups.map((id) => geometry.outerBoundsOf('groups', id) as Rect),
    ];
  };

  private ancestorsOf(entity: Block | Group): Id[] {
    const { groups } = this.graph;
    const ids: Id[] = [];
    for (let group = groups.get(entity.group); group; group = groups.get(group.group)) ids.push(group.id);
    return ids;
  }
}
