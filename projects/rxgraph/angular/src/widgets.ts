import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  Directive,
  effect,
  type ElementRef,
  inject,
  input,
  NgZone,
  numberAttribute,
  untracked,
  viewChild,
} from '@angular/core';
import { type Corner, type Layer, minimap, rulers, selectionToolbar, zoomControls } from 'rxgraph';
import { RxgGraph } from './graph';

/** Keeps a layer in the surrounding graph for as long as the caller lives, and makes it anew when its inputs change. */
function useLayer(make: () => Layer): void {
  const { graph } = inject(RxgGraph);
  const zone = inject(NgZone);
  effect((onCleanup) => {
    const layer = make();
    const handle = untracked(() => zone.runOutsideAngular(() => graph.addLayer(layer)));
    onCleanup(() => handle.remove());
  });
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
