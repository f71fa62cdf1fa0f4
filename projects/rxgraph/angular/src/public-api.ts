export { RxgAnchor } from './anchor';
export { RxgBlock } from './block';
export type { RxgBlockContext } from './block';
export { RxgGraph } from './graph';
export { RxGraphModule } from './module';
