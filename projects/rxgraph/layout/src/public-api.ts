export { layout, layoutPatch } from './layout';
export type { LayoutProgress } from './layout';
export type { LayoutOptions } from './options';
export type { Direction } from './problem';
export { serveLayouts } from './worker';
export { routeAroundBlocks, whenRouted } from './routing/route-around-blocks';
export { makeRoom } from './make-room/make-room';
export type { MakeRoomOptions } from './make-room/make-room';
