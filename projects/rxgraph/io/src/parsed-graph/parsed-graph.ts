import type { Anchor, BlockStyle, Connection, ConnectionStyle, Id, Point, Size } from 'rxgraph';
import type { Fields } from '../text/fields';

/** A node as a file describes it. `buildEntities` fills in whatever is missing. */
export interface ParsedNode {
  readonly id: Id;
  name?: string;
  /** Its top left corner, or else its middle. */
  corner?: Point;
  center?: Point;
  width?: number;
  height?: number;
  /** The size to take where the file gives none; by default one that fits the name in a rectangle. */
  fittedSize?: Size;
  parent?: Id;
  /** A node that another names as its parent is a group too. */
  isGroup?: boolean;
  collapsed?: boolean;
  hidden?: boolean;
  is?: string;
  anchors?: Anchor[];
  fill?: string;
  stroke?: string;
  text?: string;
  /** The rest of its look. Of this, a group takes only `borderWidth`, and an `opacity` of 0. */
  style?: Omit<BlockStyle, 'fill' | 'stroke' | 'text'>;
  meta?: Fields;
}

/** An edge as a file describes it. Its ends are nodes, whether those turn out to be blocks or groups. */
export interface ParsedEdge extends Pick<
  Connection,
  | 'id'
  | 'label'
  | 'sourceLabel'
  | 'targetLabel'
  | 'kind'
  | 'points'
  | 'dashed'
  | 'sourceAnchorId'
  | 'targetAnchorId'
  | 'sourceSide'
  | 'targetSide'
> {
  readonly source: Id;
  readonly target: Id;
  readonly stroke?: string;
  readonly width?: number;
  readonly arrow?: 'target' | 'source' | 'both' | 'none';
  /** The rest of its look. */
  readonly style?: Omit<ConnectionStyle, 'stroke' | 'width' | 'arrow'>;
  readonly meta?: Fields;
}

/** What the formats with one list of nodes and one of edges have in common. */
export interface ParsedGraph {
  readonly nodes: readonly ParsedNode[];
  readonly edges: readonly ParsedEdge[];
  readonly meta?: Fields;
}
