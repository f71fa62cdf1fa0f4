import { type Id, type Insets, type Rect, rectOf, type Size, union } from 'rxgraph/toolkit';
import type { Subset } from '../model/display';
import type { Block, Group } from '../model/entities';
import { groupNode, isGroupNode, slotOfNode } from '../store/adjacency';
import type { Contents } from '../store/contents';
import { NONE } from '../store/id-index';
import type { ShownPlaces } from './shown-places';

export const COLLAPSED_SIZE: Size = { width: 200, height: 56 };
/** The room above a group's frame that its name takes, in world units. */
export const GROUP_NAME_HEIGHT = 28;
const DEFAULT_PADDING = 20;

/** The room between the frame of a group that wraps its members and those members, in world units. */
export function paddingOfGroup({ style }: Group): Insets {
  const padding = style?.padding ?? DEFAULT_PADDING;
  const [top, right, bottom, left] =
    typeof padding === 'number' ? [padding, padding, padding, padding] : padding;
  return { top, right, bottom, left };
}

/** What follows from groups being inside groups: their bounds, their depth, and what a collapsed one hides. */
export class Nesting {
  /** By slot, the bounds of each group as if it were open; `null` for one with nothing to wrap. */
  private readonly openRects = new Map<number, Rect | null>();

  /** All that is shown, if that is not the whole document. */
  subset: Subset | undefined;

  constructor(
    private readonly contents: Contents,
    readonly places: ShownPlaces,
  ) {}

  entityOf(node: number): Block | Group {
    return (isGroupNode(node) ? this.contents.groups : this.contents.blocks).at(slotOfNode(node));
  }

  /** The slots of the groups round an entity, innermost first. */
  ancestorsOf({ group }: Block | Group): number[] {
    const { groups } = this.contents;
    const slots: number[] = [];
    for (let slot = groups.slotOf(group); slot !== NONE; slot = groups.slotOf(groups.at(slot).group))
      slots.push(slot);
    return slots;
  }

  /** Sorts the slots of groups in place, bottom first: an inner group lies over an outer one. */
  sortGroups(slots: number[]): number[] {
    const { groups } = this.contents;
    const depths = new Map(slots.map((slot) => [slot, this.ancestorsOf(groups.at(slot)).length]));
    return slots.sort(
      (a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0) || groups.order[a] - groups.order[b],
    );
  }

  /** The nodes inside a group, at any depth. */
  descendantsOf(groupId: Group['id']): number[] {
    const nodes = [...this.contents.membersOf(groupId)];
    for (const node of nodes) {
      if (isGroupNode(node))
        for (const inner of this.contents.membersOf(this.entityOf(node).id)) nodes.push(inner);
    }
    return nodes;
  }

  /** The node that shows for `node`: itself, the outermost collapsed group round it, or `NONE`. */
  visibleNodeOf(node: number): number {
    if (node === NONE) return NONE;
    const entity = this.entityOf(node);
    if ((entity as Block).hidden) return NONE;
    if (this.subset) return !isGroupNode(node) && this.subset.blocks.has(entity.id) ? node : NONE;
    if (entity.group === undefined) return node;
    const collapsed = this.ancestorsOf(entity).findLast((slot) => this.contents.groups.at(slot).collapsed);
    return collapsed === undefined ? node : groupNode(collapsed);
  }

  /** Whether a subset leaves out the connection in this slot. */
  leavesOut(slot: number): boolean {
    return !!this.subset && !this.subset.connections.has(this.contents.connections.items[slot]?.id as Id);
  }

  /** A block's bounds, or a group's as it is drawn. */
  rectOf(node: number): Rect | undefined {
    if (!isGroupNode(node)) return this.places.blockAt(slotOfNode(node));
    const open = this.openRect(slotOfNode(node));
    return open && (this.entityOf(node) as Group).collapsed
      ? { x: open.x, y: open.y, ...COLLAPSED_SIZE }
      : open;
  }

  openRect(slot: number): Rect | undefined {
    if (!this.openRects.has(slot)) this.openRects.set(slot, this.measure(this.places.groupAt(slot)) ?? null);
    return this.openRects.get(slot) ?? undefined;
  }

  forgetRect(slot: number): void {
    this.openRects.delete(slot);
  }

  private measure(group: Group): Rect | undefined {
    const { id, rect } = group;
    if (rect) return rectOf(rect);
    let inner: Rect | undefined;
    for (const node of this.contents.membersOf(id)) {
      const member = this.entityOf(node) as Block & Group;
      const bounds = member.hidden ? undefined : this.rectOf(node);
      if (!bounds) continue;
      const above = isGroupNode(node) && member.name && !member.collapsed ? GROUP_NAME_HEIGHT : 0;
      inner = union(
        inner,
        above ? { ...bounds, y: bounds.y - above, height: bounds.height + above } : bounds,
      );
    }
    const { top, right, bottom, left } = paddingOfGroup(group);
    return (
      inner && {
        x: inner.x - left,
        y: inner.y - top,
        width: inner.width + left + right,
        height: inner.height + top + bottom,
      }
    );
  }
}
