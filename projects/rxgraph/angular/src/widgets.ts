import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  Directive,
  type ElementRef,
  inject,
  input,
  numberAttribute,
  viewChild,
} from '@angular/core';
import { type Corner, type Layer, minimap, rulers, selectionToolbar, zoomControls } from 'rxgraph';
import { RxgGraph } from './graph';
import { keepLayer } from './keep-layer';

function useLayer(make: () => Layer): void {
  const view = inject(RxgGraph);
  keepLayer(() => view.graph, make);
}

/** A small map of the whole graph. Put it inside `<rxg-graph>`. */
@Directive({ selector: 'rxg-minimap' })
export class RxgMinimap {
  readonly position = input<Corner>('bottom-right');
  readonly width = input(200, { transform: numberAttribute });
  readonly height = input(130, { transform: numberAttribute });

  constructor() {
    useLayer(() => minimap({ position: this.position(), width: this.width(), height: this.height() }));
  }
}

/** Buttons to zoom and fit. Put it inside `<rxg-graph>`. */
@Directive({ selector: 'rxg-zoom-controls' })
export class RxgZoomControls {
  readonly position = input<Corner>('bottom-left');

  constructor() {
    useLayer(() => zoomControls({ position: this.position() }));
  }
}

/** Rulers, and a crosshair with the pointer's coordinates. Put it inside `<rxg-graph>`. */
@Directive({ selector: 'rxg-rulers' })
export class RxgRulers {
  readonly crosshair = input(true, { transform: booleanAttribute });

  constructor() {
    useLayer(() => rulers({ crosshair: this.crosshair() }));
  }
}

/** Keeps its content beside the selection, at a fixed size. Put it inside `<rxg-graph>`. */
@Component({
  selector: 'rxg-toolbar',
  // The inner element is moved into the graph, and the host stays where Angular expects to find it.
  template: '<div #content><ng-content /></div>',
  styles: ':host { display: none; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgToolbar {
  private readonly content = viewChild.required<ElementRef<HTMLElement>>('content');

  constructor() {
    useLayer(() => selectionToolbar(this.content().nativeElement));
  }
}
