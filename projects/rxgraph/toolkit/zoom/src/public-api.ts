// All that uses d3-zoom. Importing that has side effects, so a bundler can leave it out only with this whole module.
export { bindPanAndPinch } from './bind-pan-and-pinch';
export { zoomPath } from './zoom-path';
