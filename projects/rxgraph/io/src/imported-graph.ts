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
  | 'mermaid'
  | 'gexf'
  | 'drawio'
  | 'n8n'
  | 'edge-list';

/** How to read a file. Each option takes the place of a guess. */
export interface ImportOptions {
  /** Used in messages, and as a hint where the content could be of more than one format. */
  readonly fileName?: string;
  /** Reads the file as this format. By default the format is detected from the content. */
  readonly format?: GraphFormat;
  /** Of several pages, fences or graphs in one file: the one to read, by its name in `pages` or its index from 0. The first by default. */
  readonly page?: string | number;
  /** The encoding of bytes that have no byte-order mark, such as `shift_jis`. By default it is detected. */
  readonly encoding?: string;
  /** The attribute that holds a node's name. */
  readonly nameField?: string;
  /**
   * Multiplies positions that the file gives as node centres. By default, nodes with no size are spread until most
   * do not overlap.
   */
  readonly scale?: number;
  /** For GraphML and node-link JSON: the way that `y` grows in the file. By default it is `up` only for a map. */
  readonly yAxis?: 'up' | 'down';
  /** For an edge list: what separates its columns. A space means any run of spaces. */
  readonly delimiter?: string;
  /** For an edge list: whether its first row names the columns. */
  readonly header?: boolean;
  /** For an edge list: the column of each edge's source, by name or index from 0. By default it is guessed. */
  readonly source?: string | number;
  /** For an edge list: the column of each edge's target, by name or index from 0. By default it is guessed. */
  readonly target?: string | number;
}

/** A file's contents, checked and ready for `graph.setEntities`. */
export interface ImportedGraph {
  /** The file's nodes, other than groups. Each has a position and a size, generated if the file gave none. */
  readonly blocks: Block[];
  /** The file's edges. One whose end is not in the file is kept, with a warning. */
  readonly connections: Connection[];
  /** The file's clusters, frames, nested graphs and parent nodes. */
  readonly groups: Group[];
  /** `true` if most nodes had no position and were put in a grid. Run `layout` on the graph then. */
  readonly needsLayout?: boolean;
  /** For DOT and Mermaid: the layout direction that the file asks for, or `down` without one. */
  readonly direction?: 'right' | 'down' | 'left' | 'up';
  /** The names of all the pages, fences or graphs, if the file has more than one. The `page` option picks another. */
  readonly pages?: readonly string[];
  /** The index in `pages` of the one that was read. */
  readonly page?: number;
  /** The file's graph-level attributes, if it has any. */
  readonly meta?: Readonly<Record<string, unknown>>;
  /** The format that the file was read as, whether detected or given. */
  readonly format: GraphFormat;
  /** A message for each guess and each thing that could not be imported. After 50, one more counts the rest. */
  readonly warnings: string[];
}

/** What a format's reader finds in a file. */
export type ReadResult = Omit<ImportedGraph, 'format' | 'warnings'>;

export type Warn = (warning: string) => void;

/** What every reader is given besides the file. */
export interface ReadContext extends ImportOptions {
  readonly warn: Warn;
}
