export { RxgBlockHarness } from './block-harness';
export type { RxgBlockFilters } from './block-harness';
export { RxgGraphHarness } from './graph-harness';
