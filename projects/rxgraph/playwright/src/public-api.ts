export { GraphDriver } from './graph-driver';
export type { GraphDriverOptions, SelectedIds } from './graph-driver';
export type { GraphScope } from './find-graphs';
export type { BlockTarget, MouseTarget } from './mouse-target';
export type { MouseOptions } from './graph-mouse';
