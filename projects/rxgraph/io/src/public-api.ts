export { importGraph } from './import-graph';
export type { GraphFormat, ImportedGraph, ImportOptions } from './imported-graph';
export type { CanvasMeta } from './json-canvas/read-json-canvas';
