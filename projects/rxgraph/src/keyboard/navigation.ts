import {
  centerOf,
  containsRect,
  distance,
  type Id,
  type Point,
  type Rect,
  squareAround,
} from 'rxgraph/toolkit';
import type { Role } from '../editing/connecting';
import type { EditContext } from '../editing/edit-context';
import type { Focused } from '../editing/focus';
import { blockNode, groupNode, isGroupNode } from '../store/adjacency';

/** How much more it costs to be off to the side than further ahead. */
const SIDEWAYS_COST = 2.5;

/** The block or collapsed group that is best reached from `from` by going in `direction`, or the nearest in any. */
export function nearest(
  from: Point,
  direction: Point | undefined,
  except: Focused | undefined,
  { scene }: EditContext,
): Focused | undefined {
  const { blocks, groups } = scene.indexes();
  const { store, usableRect } = scene;
  const costOf = (rect: Rect, order: number, ownOrder: number) => {
    const to = centerOf(rect);
    if (!direction) return distance(from, to);
    const ahead = (to.x - from.x) * direction.x + (to.y - from.y) * direction.y;
    const aside = Math.abs((to.x - from.x) * direction.y) + Math.abs((to.y - from.y) * direction.x);
    // Blocks on one spot are passed in the document's order, so that none is out of reach.
    if (!ahead && !aside)
      return (order - ownOrder) * (direction.x + direction.y) > 0
        ? Math.abs(order - ownOrder) * 1e-12
        : Infinity;
    return ahead > 0 ? ahead + aside * SIDEWAYS_COST : Infinity;
  };
  const ownOrder = except?.kind === 'block' ? store.blocks.order[store.blocks.slotOf(except.id)] : -1;

  // The search widens until nothing outside it could be better.
  for (let reach = 400; ; reach *= 3) {
    const area = squareAround(from, reach);
    let best: Focused | undefined;
    let lowest = Infinity;
    const consider = (kind: Focused['kind'], id: Id, cost: number) => {
      if (cost < lowest && (kind !== except?.kind || id !== except.id)) [best, lowest] = [{ kind, id }, cost];
    };
    for (const slot of blocks.search(area))
      consider(
        'block',
        store.blocks.at(slot).id,
        costOf(store.blocks.at(slot), store.blocks.order[slot], ownOrder),
      );
    for (const slot of groups.search(area)) {
      const { id, collapsed } = store.groups.at(slot);
      if (collapsed || !store.membersOf(id).size)
        consider('group', id, costOf(groups.get(slot) as Rect, 0, 0));
    }
    if (lowest <= reach || containsRect(area, usableRect)) return best;
  }
}

/** The visible connections that have `entity` at this end. */
export function connectionsAt(entity: Focused, role: Role, { scene }: EditContext): Id[] {
  const { store, nesting } = scene;
  const { connections } = scene.indexes();
  const own =
    entity.kind === 'group'
      ? groupNode(store.groups.slotOf(entity.id))
      : blockNode(store.blocks.slotOf(entity.id));
  const slots = new Set<number>();
  const collapsed = entity.kind === 'group' && store.groups.get(entity.id)?.collapsed;
  for (const node of collapsed ? [own, ...nesting.descendantsOf(entity.id)] : [own]) {
    store.adjacency.forEach(
      node,
      (slot) => store.adjacency[role](slot) === node && connections.has(slot) && slots.add(slot),
    );
  }
  return [...slots]
    .sort((a, b) => store.connections.order[a] - store.connections.order[b])
    .map((slot) => store.connections.at(slot).id);
}

/** What a visible connection is drawn to at this end. */
export function entityAt(connectionId: Id, role: Role, { scene: { store, nesting } }: EditContext): Focused {
  const node = nesting.standInFor(store.adjacency[role](store.connections.slotOf(connectionId)));
  return { kind: isGroupNode(node) ? 'group' : 'block', id: nesting.entityOf(node).id };
}
