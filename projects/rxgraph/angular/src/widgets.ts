import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  Directive,
  type ElementRef,
  input,
  numberAttribute,
  viewChild,
} from '@angular/core';
import { type Corner, type CoreLayer, minimap, rulers, selectionToolbar, zoomControls } from 'rxgraph';
import { injectGraphView } from './graph-base';
import { keepLayer } from './keep-layer';

function useLayer(make: () => CoreLayer): void {
  const view = injectGraphView();
  keepLayer(() => view.graph, make);
}

/** A small map of the whole graph. Put it inside `<rxg-graph>`. */
@Directive({ selector: 'rxg-minimap' })
export class RxgMinimap {
  /** Its corner, inside the camera's insets; `bottom-right` by default. */
  readonly position = input<Corner>('bottom-right');
  /** In CSS pixels; 200 by default. */
  readonly width = input(200, { transform: numberAttribute });
  /** In CSS pixels; 130 by default. */
  readonly height = input(130, { transform: numberAttribute });

  constructor() {
    useLayer(() => minimap({ position: this.position(), width: this.width(), height: this.height() }));
  }
}

/** Buttons to zoom and fit. Put it inside `<rxg-graph>`. */
@Directive({ selector: 'rxg-zoom-controls' })
export class RxgZoomControls {
  /** Their corner, inside the camera's insets; `bottom-left` by default. */
  readonly position = input<Corner>('bottom-left');

  constructor() {
    useLayer(() => zoomControls({ position: this.position() }));
  }
}

/** Rulers, and a crosshair with the pointer's coordinates. Put it inside `<rxg-graph>`. */
@Directive({ selector: 'rxg-rulers' })
export class RxgRulers {
  /** Whether lines and coordinates follow the pointer; on by default. */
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
