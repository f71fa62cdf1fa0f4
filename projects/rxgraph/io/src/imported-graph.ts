import type { Block, Connection, Group } from 'rxgraph';

/** The formats that `importGraph` reads. */
export type GraphFormat =
  | 'rxgraph'
  | 'json-canvas'
  | 'react-flow'
  | 'gravity'
  | 'cytoscape'
  | 'node-link'
  | 'dot'
  | 'graphml'
  | 'edge-list';

/** How to read a file. Each option takes the place of a guess. */
export interface ImportOptions {
  /** Used in messages, and as a hint where the content could be of more than one format. */
  readonly fileName?: string;
  readonly format?: GraphFormat;
  /** For bytes with no byte-order mark: a label such as `shift_jis`. */
  readonly encoding?: string;
  /** The attribute that holds a node's name. */
  readonly nameField?: string;
  /** Multiplies the positions of nodes that are mere points. */
  readonly scale?: number;
  /** For an edge list: what separates its columns. A space means any run of spaces. */
  readonly delimiter?: string;
  /** For an edge list: whether its first row names the columns. */
  readonly header?: boolean;
  /** For an edge list: the column of each end, by its name or counted from 0. */
  readonly source?: string | number;
  readonly target?: string | number;
}

/** What a format's reader finds in a file. */
export interface Reading {
  readonly blocks: Block[];
  readonly connections: Connection[];
  readonly groups: Group[];
  /** The file gave no positions, so the blocks are in a plain grid that waits for `layout`. */
  readonly needsLayout?: boolean;
  /** The way that the file asks to be laid out. */
  readonly direction?: 'right' | 'down' | 'left' | 'up';
  /** What the file says about the graph as a whole. */
  readonly meta?: Readonly<Record<string, unknown>>;
}

/** A file's contents, checked and ready for `graph.setEntities`. */
export interface ImportedGraph extends Reading {
  readonly format: GraphFormat;
  /** Each guess that was made, and each thing that could not be carried over. */
  readonly warnings: string[];
}

export type Warn = (warning: string) => void;

/** What every reader is given besides the file. */
export interface ReadContext extends ImportOptions {
  readonly warn: Warn;
}
