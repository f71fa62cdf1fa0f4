import { centerOf, containsRect, distance, squareAround } from 'rxgraph/toolkit';
import type { Block, Focused, GraphCore, Id, Point, Rect } from '../../core-api';

/** How much more it costs to be off to the side than further ahead. */
const SIDEWAYS_COST = 2.5;

/** The block or collapsed group that is best reached from `from` by going in `direction`, or the nearest in any. */
export function nearest(
  graph: GraphCore,
  from: Point,
  direction?: Point,
  except?: Focused,
): Focused | undefined {
  const { geometry, blocks, groups, usableRect } = graph;
  /** @param above How many places higher it is in the stack than the block that has the focus. */
  const costOf = (rect: Rect, above: number) => {
    const to = centerOf(rect);
    if (!direction) return distance(from, to);
    const ahead = (to.x - from.x) * direction.x + (to.y - from.y) * direction.y;
    const aside = Math.abs((to.x - from.x) * direction.y) + Math.abs((to.y - from.y) * direction.x);
    // Blocks on one spot are passed in their stacking order, so that none is out of reach.
    if (!ahead && !aside) return above * (direction.x + direction.y) > 0 ? Math.abs(above) * 1e-12 : Infinity;
    return ahead > 0 ? ahead + aside * SIDEWAYS_COST : Infinity;
  };

  // The search widens until nothing outside it could be better.
  for (let reach = 400; ; reach *= 3) {
    const area = squareAround(from, reach);
    let best: Focused | undefined;
    let lowest = Infinity;
    const consider = (kind: Focused['kind'], id: Id, cost: number) => {
      if (cost < lowest && (kind !== except?.kind || id !== except.id)) [best, lowest] = [{ kind, id }, cost];
    };
    const blockIds = geometry.blocksIn(area);
    const own = except?.kind === 'block' ? blockIds.indexOf(except.id) : -1;
    blockIds.forEach((id, i) => consider('block', id, costOf(blocks.get(id) as Block, i - own)));
    for (const id of geometry.groupsIn(area)) {
      if (groups.get(id)?.collapsed || !graph.countMembers(id))
        consider('group', id, costOf(geometry.boundsOf('groups', id) as Rect, 0));
    }
    if (lowest <= reach || containsRect(area, usableRect)) return best;
  }
}
