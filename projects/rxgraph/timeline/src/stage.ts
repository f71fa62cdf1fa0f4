import { clamp, contextsOf, domInputs, fitCanvas, StageRoot } from 'rxgraph/toolkit';
import { auditTime, EMPTY, filter, fromEvent, merge, share, Subject, switchMap, timer } from 'rxjs';
import { handleKey } from './input/keyboard';
import { bindPanAndZoom } from './input/pan-and-zoom';
import { gripAt, Pointer } from './input/pointer';
import { paintFrame } from './paint/paint-frame';
import { Strips } from './paint/strips';
import type { Runtime } from './runtime';
import { speak } from './speech';

/** A timeline's presence in the page, from `attach` to `detach`. */
export class Stage {
  private readonly root: StageRoot;
  private readonly context: CanvasRenderingContext2D;
  private readonly strips: Strips;
  /** After each frame: in how many milliseconds the passing of time will show, if it will. */
  private readonly painted = new Subject<number | undefined>();

  constructor(
    host: HTMLElement,
    private readonly runtime: Runtime,
  ) {
    const { frames, settings$, viewport } = runtime;
    this.root = new StageRoot(host, {
      frames,
      settings$,
      resize: (size) => {
        const differs = size.width !== viewport.size.width || size.height !== viewport.size.height;
        if (differs) viewport.update({ size });
        return differs;
      },
    });
    const newContext = contextsOf(host.ownerDocument, () => this.root.themes.renew());
    this.context = newContext(0);
    this.strips = new Strips(newContext);
    this.context.canvas.style.cssText = 'position: absolute; left: 0; top: 0; pointer-events: none';
    this.root.element.prepend(this.context.canvas);
    this.keepPainted();
    this.listenToUser();
    this.measure();
  }

  /** Takes up changes to size and theme that the browser has not yet announced. */
  measure(): void {
    this.root.measure();
  }

  destroy(): void {
    this.root.destroy();
  }

  private paint(): void {
    const { context, runtime } = this;
    const { layout, now, viewport } = runtime;
    const ratio = this.root.window.devicePixelRatio;
    if (layout.plot.width < 1 || !layout.size.height) return this.painted.next(undefined);
    const isLive =
      viewport.following || layout.bands.some(({ tracks }) => tracks.some(({ end }) => end === Infinity));
    fitCanvas(context.canvas, layout.size, ratio);
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    // Time runs to the right also in a page whose text does not.
    context.textAlign = 'left';
    context.clearRect(0, 0, layout.size.width + 1, layout.size.height + 1);
    paintFrame({ context, ratio, theme: this.root.themes.theme, runtime, layout, now }, this.strips, isLive);
    this.painted.next(isLive ? clamp(1 / layout.scale, 10, 1000) : undefined);
  }

  private keepPainted(): void {
    const { runtime } = this;
    const { element: root, subscription } = this.root;
    const { frames, viewport } = runtime;
    const speech = speak(root, runtime);
    // On a timer, not on every frame: time that moves less than a pixel is not worth one, and the timeline can settle.
    const ticks$ = this.painted.pipe(
      switchMap((wait) => (wait ? timer(wait) : EMPTY)),
      share(),
    );
    const due$ = merge(
      runtime.changed$,
      this.root.restyled$,
      ticks$,
      fromEvent(root, 'focus'),
      fromEvent(root, 'blur'),
    );
    subscription.add(ticks$.subscribe(() => viewport.catchUp()));
    subscription.add(
      due$.pipe(auditTime(0, frames.phase('paint'))).subscribe(() => (this.paint(), speech.update())),
    );
    subscription.add(runtime.sayings$.subscribe(speech.say));
  }

  private listenToUser(): void {
    const { runtime } = this;
    const { element: root, subscription } = this.root;
    const inputs = domInputs(root);
    const [pointer$, key$] = [inputs.pointer$.pipe(share()), inputs.key$.pipe(share())];
    const pointer = new Pointer(runtime);
    subscription.add(
      pointer.listen(pointer$, merge(inputs.abort$, key$.pipe(filter(({ key }) => key === 'Escape')))),
    );
    subscription.add(bindPanAndZoom(root, runtime, () => pointer.pans));
    subscription.add(key$.subscribe((input) => handleKey(input, runtime)));
    subscription.add(
      pointer$.subscribe(({ screen }) => {
        const isPickable = (runtime.hovered$.value?.kind ?? 'section') !== 'section';
        root.style.cursor =
          gripAt(screen, runtime) === 'playhead' ? 'ew-resize' : isPickable ? 'pointer' : '';
      }),
    );
    subscription.add(() => runtime.hover(undefined));
  }
}
