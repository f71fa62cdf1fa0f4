import { type ModuleWithProviders, NgModule } from '@angular/core';
import type { Settings } from 'rxgraph';
import { RxgAnchor } from './anchor';
import { RxgBlock } from './block';
import { RxgConnectionLabel } from './connection-label';
import { provideRxGraph } from './defaults';
import { RxgGraph } from './graph';
import { RxgGraphCore } from './graph-core';
import { RxgGroup } from './group';
import { RxgLayer } from './layer';
import { RxgPaletteItem } from './palette-item';
import { RxgMinimap, RxgRulers, RxgToolbar, RxgZoomControls } from './widgets';

const PARTS = [
  RxgGraph,
  RxgGraphCore,
  RxgBlock,
  RxgAnchor,
  RxgGroup,
  RxgConnectionLabel,
  RxgLayer,
  RxgMinimap,
  RxgZoomControls,
  RxgRulers,
  RxgToolbar,
  RxgPaletteItem,
];

/** The component and all of its directives, for apps built on NgModules. */
@NgModule({ imports: PARTS, exports: PARTS })
export class RxGraphModule {
  /** The module, and `provideRxGraph(defaults)`. */
  static forRoot<B = unknown, G = unknown>(
    defaults?: Partial<Settings<B, G>>,
  ): ModuleWithProviders<RxGraphModule> {
    return { ngModule: RxGraphModule, providers: provideRxGraph(defaults) };
  }
}
