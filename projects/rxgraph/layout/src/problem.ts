import type { Insets, Point, Rect, Side, Size, Waypoint } from 'rxgraph';

/** The way that connections run in a layered or tree layout. */
export type Direction = 'right' | 'down' | 'left' | 'up';

/** A block, a collapsed group, or an open group, whose size then follows from what is in it. */
export interface ProblemNode extends Size {
  /** The index of the group that it is in, or -1. A group comes before its members. */
  readonly parent: number;
  /** Only an open group has it. */
  readonly padding?: Insets;
  /** From its top left corner. */
  readonly ports?: readonly (Point & { readonly side: Side })[];
  /** For an incremental layout: its top left corner now, if it has a place worth keeping. */
  readonly place?: Point;
}

export interface ProblemEdge {
  readonly source: number;
  readonly target: number;
  readonly sourcePort?: number;
  readonly targetPort?: number;
  /** The room that its label takes. */
  readonly label?: Size;
  /** Whether it is drawn in level and upright runs only. */
  readonly orthogonal?: boolean;
  /** Whether an end is inside a collapsed group. Its sides then count only if it has a waypoint. */
  readonly collapsed?: boolean;
  /** For an incremental layout: the points of its path now. */
  readonly via?: readonly Point[];
}

/** A layout to work out, as plain data that can be sent to a worker. */
export interface Problem {
  readonly algorithm: 'layered' | 'organic' | 'tree' | 'radial';
  /** For `layered`. */
  readonly engine: 'rxgraph' | 'elk';
  readonly direction: Direction;
  /** Between neighbours, and between layers. */
  readonly spacing: number;
  readonly layerSpacing: number;
  readonly nodes: readonly ProblemNode[];
  readonly edges: readonly ProblemEdge[];
}

/** How an edge is drawn. */
export interface Route {
  /** Where it must bend to keep clear of nodes. */
  readonly points: readonly Waypoint[];
  /** The sides that it leaves and arrives by. */
  readonly sourceSide?: Side;
  readonly targetSide?: Side;
}

export interface Solution {
  readonly algorithm: Problem['algorithm'];
  /** By node. */
  readonly rects: readonly Rect[];
  /** By edge. */
  readonly routes?: readonly Route[];
}

/** A task that yields its progress, from 0 to 1, often enough not to block the thread. */
export type Work<Result = void> = Generator<number, Result>;

/** Runs `work` and maps its progress to the range `from` to `to`. */
export function* subtask<Result>(from: number, to: number, work: Work<Result>): Work<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** A node followed by its ancestors, innermost first. */
export function ancestryOf(node: number, nodes: readonly ProblemNode[]): number[] {
  const ancestry: number[] = [];
  for (let at = node; at >= 0; at = nodes[at].parent) ancestry.push(at);
  return ancestry;
}
