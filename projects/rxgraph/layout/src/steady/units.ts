import type { Point } from 'rxgraph';
import { ancestryOf, type Problem } from '../problem';

const SMOOTHING_ROUNDS = 40;

/** The parts of a solution that move as one when some nodes are fixed, and how they are tied to each other. */
export class Units {
  /** The open groups that have a fixed node in them, each with one such node. Their members move separately. */
  readonly held = new Map<number, number>();
  /** By node: the first node of its unit. A unit is a block, a whole group, or a whole component with nothing fixed. */
  readonly unitOf: number[] = [];
  /** The units that are tied to a fixed one, nearest first, each with the fixed one that is nearest. */
  readonly nearestFixed = new Map<number, number>();
  /** The other units. */
  readonly loose: number[] = [];

  private readonly neighbours: number[][];

  constructor(
    { nodes, edges }: Problem,
    private readonly fixed: ReadonlySet<number>,
  ) {
    const { held, unitOf, nearestFixed } = this;
    for (const node of fixed) for (const group of ancestryOf(node, nodes).slice(1)) held.set(group, node);
    nodes.forEach(({ parent }, node) => unitOf.push(parent < 0 || held.has(parent) ? node : unitOf[parent]));
    this.neighbours = nodes.map(() => []);
    const tie = (...ends: [number, number]) => {
      const [a, b] = ends.map((node) => held.get(node) ?? unitOf[node]);
      if (a === b) return;
      this.neighbours[a].push(b);
      this.neighbours[b].push(a);
    };
    for (const { source, target } of edges) tie(source, target);
    nodes.forEach(({ parent }, node) => held.has(parent) && tie(node, parent));

    this.spread(fixed, nearestFixed);
    // Pulled towards outsiders, the members of a held group would stretch its frame over them.
    nodes.forEach(({ parent }, node) => {
      if (held.has(parent))
        this.neighbours[node] = this.neighbours[node].filter((other) =>
          ancestryOf(other, nodes).includes(parent),
        );
    });
    const components = new Map<number, number>();
    unitOf.forEach((unit, node) => {
      if (held.has(node) || nearestFixed.has(unit)) return;
      if (!components.has(unit)) {
        this.loose.push(unit);
        this.spread([unit], components);
      }
      unitOf[node] = components.get(unit) as number;
    });
  }

  /** Given how far each fixed unit must move, how far each tied one goes: the mean of what its neighbours do. */
  offsetsFor(offsetOfFixed: (node: number) => Point): Map<number, Point> {
    const offsets = new Map(Array.from(this.nearestFixed, ([unit, root]) => [unit, offsetOfFixed(root)]));
    const free = [...offsets.keys()].filter((unit) => !this.fixed.has(unit));
    for (let round = 0; round < (this.fixed.size > 1 ? SMOOTHING_ROUNDS : 0); round++) {
      for (const unit of free) {
        const neighbours = this.neighbours[unit];
        let [x, y] = [0, 0];
        for (const neighbour of neighbours) {
          const offset = offsets.get(neighbour) as Point;
          x += offset.x;
          y += offset.y;
        }
        offsets.set(unit, { x: x / neighbours.length, y: y / neighbours.length });
      }
    }
    for (const unit of free) {
      // Whole steps from the fixed one's, so that lines to it that were level stay level.
      const [{ x, y }, base] = [
        offsets.get(unit) as Point,
        offsetOfFixed(this.nearestFixed.get(unit) as number),
      ];
      offsets.set(unit, { x: base.x + Math.round(x - base.x), y: base.y + Math.round(y - base.y) });
    }
    return offsets;
  }

  /** Notes, breadth first, which of `roots` is nearest to each unit that they reach. */
  private spread(roots: Iterable<number>, rootOf: Map<number, number>): void {
    const queue = [...roots];
    for (const root of queue) rootOf.set(root, root);
    for (const unit of queue) {
      for (const next of this.neighbours[unit]) {
        if (rootOf.has(next)) continue;
        rootOf.set(next, rootOf.get(unit) as number);
        queue.push(next);
      }
    }
  }
}
