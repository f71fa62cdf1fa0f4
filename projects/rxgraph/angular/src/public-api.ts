export { RxgAnchor } from './anchor';
export { RxgBlock } from './block';
export type { RxgBlockContext } from './block';
export { RxgGraph } from './graph';
export { RxGraphModule } from './module';
export { RxgConnectionLabel } from './connection-label';
export type { RxgConnectionLabelContext } from './connection-label';
export { RxgPaletteItem } from './palette-item';
export { RxgMinimap, RxgRulers, RxgToolbar, RxgZoomControls } from './widgets';
