import { NgModule } from '@angular/core';
import { RxgAnchor } from './anchor';
import { RxgBlock } from './block';
import { RxgGraph } from './graph';

const PARTS = [RxgGraph, RxgBlock, RxgAnchor];

/** The component and all of its directives, for apps built on NgModules. */
@NgModule({ imports: PARTS, exports: PARTS })
export class RxGraphModule {}
