import { cssColour } from 'rxgraph/toolkit';
import type {
  Block,
  Connection,
  DragDetail,
  DragStep,
  Fragment,
  GraphCore,
  Group,
  Id,
  Intent,
  Kind,
  OverlayShape,
  Point,
  Rect,
  Target,
} from '../../core-api';
import { blockUnder } from '../shared/entities';
import { movePatch } from '../shared/fragment-patches';
import { dropTargetShape } from '../shared/overlay-parts';
import { Regrouping } from './regrouping';
import { snapMove } from './snap-move';

/** More blocks than this are too many to edit on each step of a drag. */
const MAX_EDITED_PER_STEP = 500;

export function idsIn({ blocks, groups }: Fragment): { blocks: Id[]; groups: Id[] } {
  return { blocks: blocks.map(({ id }) => id), groups: groups.map(({ id }) => id) };
}

export function dragDetailOf(moved: Fragment, { delta, world }: DragStep): DragDetail {
  const { blocks, groups } = idsIn(moved);
  return { blockIds: blocks, groupIds: groups, delta, world };
}

/** The entities being dragged. Each step starts from where they were picked up, so a vetoed one leaves no lag. */
export class MoveSession {
  private readonly regrouping: Regrouping;
  private readonly ids: { blocks: Id[]; groups: Id[] };
  private readonly blockIds: ReadonlySet<Id>;
  /** Whether they are only shown moving, and edited once, on the drop. */
  private readonly isDeferred: boolean;
  private regrouped = false;
  private latest: { readonly delta: Point; readonly group: Id | undefined } | undefined;

  /** @param pressed The block or group under the pointer, with `bounds`: it is what snaps. */
  constructor(
    private readonly graph: GraphCore,
    private moved: Fragment,
    private readonly pressed: Block | Group,
    private readonly bounds: Rect,
    pressedAt: Point | undefined,
  ) {
    this.regrouping = new Regrouping(graph, moved, pressed, pressedAt);
    this.isDeferred = moved.blocks.length > MAX_EDITED_PER_STEP;
    this.ids = idsIn(moved);
    this.blockIds = new Set(this.ids.blocks);
  }

  /** What is still there: anything removed meanwhile is let go, and does not come back. */
  get remaining(): Fragment {
    const left = <T extends { id: Id }>(kind: Kind, list: readonly T[]) =>
      list.filter(({ id }) => this.graph[kind].has(id));
    const { blocks, connections, groups } = this.moved;
    return (this.moved = {
      blocks: left('blocks', blocks),
      connections: left('connections', connections),
      groups: left('groups', groups),
    });
  }

  begin(): Intent {
    return { type: 'moving', ids: this.ids, offset: this.isDeferred ? { x: 0, y: 0 } : undefined };
  }

  /** Proposes `drag-move`, and moves. With Ctrl or Cmd held, nothing snaps and nothing changes group. */
  *moveBy(wanted: Point, step: DragStep): Generator<Intent> {
    const { graph, regrouping } = this;
    if (!graph.dispatch('drag-move', () => dragDetailOf(this.remaining, step))) return;
    const isFree = step.ctrlKey || step.metaKey;
    const { delta, guides } = isFree
      ? { delta: wanted, guides: [] }
      : snapMove(this.bounds, wanted, this.blockIds, graph);
    const group = isFree ? this.pressed.group : regrouping.groupAt(step.world);
    this.latest = { delta, group };
    yield this.isDeferred ? { type: 'moving', ids: this.ids, offset: delta } : this.place(delta, group);
    const style = `stroke: ${cssColour('guide')}`;
    const lines = guides.map((points): OverlayShape => ({
      name: 'guide',
      style,
      path: { shape: 'line', points },
    }));
    yield { type: 'overlay', shapes: [...dropTargetShape(regrouping.boundsIfGaining(group)), ...lines] };
  }

  /** Makes any edit that was put off, and proposes `drop`. */
  *drop({ world }: DragStep): Generator<Intent> {
    if (this.isDeferred && this.latest) yield this.place(this.latest.delta, this.latest.group);
    let stands = true;
    const detailOf = () => ({
      blockIds: idsIn(this.remaining).blocks,
      world,
      over: this.targetBeneath(world),
    });
    yield { type: 'include', work: () => (stands = this.graph.dispatch('drop', detailOf)) };
    if (!stands) yield { type: 'finish', cancelled: true };
  }

  private targetBeneath(world: Point): Target | undefined {
    const { graph } = this;
    const blocks: ReadonlySet<Id | undefined> = this.blockIds;
    const groups = new Set<Id | undefined>(this.ids.groups);
    const isDragged = (target: Target) => {
      if (target.kind === 'group') return groups.has(target.id);
      if (target.kind !== 'connection') return blocks.has(blockUnder(target));
      const { sourceBlockId, targetBlockId, sourceGroupId, targetGroupId } = graph.connections.get(
        target.id,
      ) as Connection;
      return (
        blocks.has(sourceBlockId) ||
        blocks.has(targetBlockId) ||
        groups.has(sourceGroupId) ||
        groups.has(targetGroupId)
      );
    };
    return graph.hitTest(world).find((target) => !isDragged(target));
  }

  private place(delta: Point, group: Id | undefined): Intent {
    const { regrouping, remaining } = this;
    const patch = movePatch(remaining, delta);
    this.regrouped ||= group !== this.pressed.group;
    const joining = (kind: 'blocks' | 'groups') => {
      const moves: readonly { id: Id }[] = patch[kind].update ?? [];
      const members = this.regrouped
        ? remaining[kind].filter(({ id }) => regrouping.members[kind].has(id))
        : [];
      return { update: members.length ? [...moves, ...members.map(({ id }) => ({ id, group }))] : moves };
    };
    return { type: 'patch', patch: { ...patch, blocks: joining('blocks'), groups: joining('groups') } };
  }
}

/** Emits `drag-end` for a session, or for a drag that came to have nothing to move. */
export function endDrag(graph: GraphCore, session: MoveSession | undefined, step: DragStep): void {
  const detailOf = () => ({
    ...dragDetailOf(session?.remaining ?? { blocks: [], connections: [], groups: [] }, step),
    cancelled: step.phase === 'cancel' || !session,
  });
  graph.dispatch('drag-end', detailOf, { cancelable: false });
}
