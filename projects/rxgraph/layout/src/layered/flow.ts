import type { Insets, Point, Rect } from 'rxgraph';
import type { ProblemEdge, ProblemNode, Route } from '../problem';

/** A node, with the room round it that its loops take. */
export interface FlowNode extends ProblemNode {
  readonly margins?: Insets;
}

/** One connected part of a problem, turned so that it runs from left to right. It has no loops. */
export interface Flow {
  readonly nodes: readonly FlowNode[];
  readonly edges: readonly ProblemEdge[];
  readonly spacing: number;
  readonly layerSpacing: number;
  /** Whether to keep to the nodes' `place`s. */
  readonly incremental: boolean;
  /** How much work to spend on crossings, as a share of that for a whole graph. */
  readonly effort: number;
}

/** A flow, laid out. */
export interface FlowLayout {
  /** By node, the top left corner. Those of groups mean nothing. */
  readonly corners: readonly Point[];
  /** By edge. */
  readonly routes: readonly Route[];
  /** Round all of it, lines and labels too. */
  readonly bounds: Rect;
}
