export { importGraph } from './import-graph';
export type { GraphFormat, ImportedGraph, ImportOptions } from './imported-graph';
export type { CanvasMeta } from './json-canvas/read-json-canvas';

export { exportGraph } from './export/export-graph';
export type { ExportFormat, ExportOptions } from './export/export-graph';
export { exportPng } from './export/export-png';
export type { PngOptions } from './export/export-png';
export { exportSvg } from './export/export-svg';
export type { PictureOptions } from './export/picture';
export { readJson } from './text/read-json-file';
