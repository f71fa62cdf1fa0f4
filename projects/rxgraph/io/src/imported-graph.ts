import type { Block, Connection, Group } from 'rxgraph';

/** The formats that `importGraph` reads. */
export type GraphFormat = 'rxgraph' | 'json-canvas';

/** How to read a file. */
export interface ImportOptions {
  /** Used in messages, and as a hint where the content could be of more than one format. */
  readonly fileName?: string;
  /** For bytes with no byte-order mark: a label such as `shift_jis`. By default UTF-8, or else Windows-1252. */
  readonly encoding?: string;
}

/** What a format's reader finds in a file. */
export interface Reading {
  readonly blocks: Block[];
  readonly connections: Connection[];
  readonly groups: Group[];
}

/** A file's contents, checked and ready for `graph.setEntities`. */
export interface ImportedGraph extends Reading {
  readonly format: GraphFormat;
  /** Each guess that was made, and each thing that could not be carried over. */
  readonly warnings: string[];
}

export type Warn = (warning: string) => void;
