import type { Id, Point, Rect } from 'rxgraph/toolkit';
import type { EditContext } from '../editing/edit-context';
import type { Block, Group, Kind } from '../model/entities';
import { type Fragment, movePatch } from '../scene/fragment';
import type { DragStep, Intent } from './gesture';
import { Regrouping } from './regrouping';
import { snapMove } from './snap-move';

/** More blocks than this are too many to edit on each step of a drag. */
const MANY = 500;

/** Something in hand. Each step starts from where it was picked up, so a vetoed one leaves no lag. */
export class Carry {
  /** Whether it is only shown moving, and edited once, on the drop. */
  readonly isHeavy: boolean;

  private readonly regrouping: Regrouping;
  private readonly blockIds: ReadonlySet<Id>;
  private regrouped = false;
  private aim: { readonly delta: Point; readonly group: Id | undefined } | undefined;

  /** @param held The block or group under the pointer, with `bounds`: it is what snaps. */
  constructor(
    private cargo: Fragment,
    private readonly held: Block | Group,
    private readonly bounds: Rect,
    pressedAt: Point | undefined,
    private readonly context: EditContext,
  ) {
    this.regrouping = new Regrouping(cargo, held, pressedAt, context);
    this.isHeavy = cargo.blocks.length > MANY;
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
    const { regrouping } = this;
    const free = ctrlKey || metaKey;
    const { delta, guides } = free
      ? { delta: wanted, guides: [] }
      : snapMove(this.bounds, wanted, this.blockIds, this.context);
    const group = free ? this.held.group : regrouping.groupAt(world);
    this.aim = { delta, group };
    yield this.isHeavy ? { type: 'carry', offset: delta } : this.place(delta, group);
    yield { type: 'sketch', sketch: { guides, receiver: regrouping.receiverOf(group) } };
  }

  drop(): Intent[] {
    return this.isHeavy && this.aim ? [this.place(this.aim.delta, this.aim.group)] : [];
  }

  private place(delta: Point, group: Id | undefined): Intent {
    const { regrouping, remaining } = this;
    const patch = movePatch(remaining, delta);
    this.regrouped ||= group !== this.held.group;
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
