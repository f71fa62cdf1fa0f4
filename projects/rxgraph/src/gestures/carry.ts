import type { EditContext } from '../editing/edit-context';
import { type Fragment, movePatch } from '../scene/fragment';
import type { Block, Group, Id, Kind } from '../model/entities';
import type { Point, Rect } from '../model/shapes';
import type { DragStep, Intent } from './gesture';
import { Regrouping } from './regrouping';
import { snapMove } from './snap-move';

/** Something in hand. Each step starts from where it was picked up, so a vetoed one leaves no lag. */
export class Carry {
  private readonly regrouping: Regrouping;
  private readonly blockIds: ReadonlySet<Id>;
  private regrouped = false;

  /** @param held The block or group under the pointer, with `bounds`: it is what snaps. */
  constructor(
    private cargo: Fragment,
    private readonly held: Block | Group,
    private readonly bounds: Rect,
    pressedAt: Point | undefined,
    private readonly context: EditContext,
  ) {
    this.regrouping = new Regrouping(cargo, held, pressedAt, context);
    this.blockIds = new Set(cargo.blocks.map(({ id }) => id));
  }

  /** What is still there: anything removed meanwhile is let go, and does not come back. */
  get remaining(): Fragment {
    const { store } = this.context.scene;
    const left = <T extends { id: Id }>(kind: Kind, list: readonly T[]) =>
      list.filter(({ id }) => store[kind].get(id));
    const { blocks, connections, groups } = this.cargo;
    return (this.cargo = {
      blocks: left('blocks', blocks),
      connections: left('connections', connections),
      groups: left('groups', groups),
    });
  }

  /** With Ctrl or Cmd held, nothing snaps and nothing changes group. */
  *moveBy(wanted: Point, { world, ctrlKey, metaKey }: DragStep): Generator<Intent> {
    const { regrouping, remaining } = this;
    const free = ctrlKey || metaKey;
    const { delta, guides } = free
      ? { delta: wanted, guides: [] }
      : snapMove(this.bounds, wanted, this.blockIds, this.context);
    const group = free ? this.held.group : regrouping.groupAt(world);
    const patch = movePatch(remaining, delta);
    this.regrouped ||= group !== this.held.group;
    const joining = (kind: 'blocks' | 'groups') => {
      const moves: readonly { id: Id }[] = patch[kind].update ?? [];
      const members = this.regrouped
        ? remaining[kind].filter(({ id }) => regrouping.members[kind].has(id))
        : [];
      return { update: members.length ? [...moves, ...members.map(({ id }) => ({ id, group }))] : moves };
    };
    yield { type: 'patch', patch: { ...patch, blocks: joining('blocks'), groups: joining('groups') } };
    yield { type: 'sketch', sketch: { guides, receiver: regrouping.receiverOf(group) } };
  }
}
