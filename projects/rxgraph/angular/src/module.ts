import { NgModule } from '@angular/core';
import { RxgAnchor } from './anchor';
import { RxgBlock } from './block';
import { RxgConnectionLabel } from './connection-label';
import { RxgGraph } from './graph';
import { RxgPaletteItem } from './palette-item';
import { RxgMinimap, RxgRulers, RxgToolbar, RxgZoomControls } from './widgets';

const PARTS = [
  RxgGraph,
  RxgBlock,
  RxgAnchor,
  RxgConnectionLabel,
  RxgMinimap,
  RxgZoomControls,
  RxgRulers,
  RxgToolbar,
  RxgPaletteItem,
];

/** The component and all of its directives, for apps built on NgModules. */
@NgModule({ imports: PARTS, exports: PARTS })
export class RxGraphModule {}
