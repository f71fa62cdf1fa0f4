import { clamp, contextsOf, domInputs, fitCanvas, StageRoot } from 'rxgraph/toolkit';
import { auditTime, EMPTY, filter, fromEvent, merge, share, Subject, switchMap, timer } from 'rxjs';
import { createAccessibility } from './accessibility/create-accessibility';
import { handleKey } from './input/keyboard';
import { bindPanAndZoom } from './input/pan-and-zoom';
import { dragHandleAt, PointerHandler } from './input/pointer';
import { CoverageStrips } from './paint/coverage-strips';
import { paintFrame } from './paint/paint-frame';
import type { Runtime } from './runtime';

/** The timeline's DOM: its canvas, input and accessibility. It lives from `attach` to `detach`. */
export class Stage {
  private readonly root: StageRoot;
  private readonly context: CanvasRenderingContext2D;
  private readonly strips: CoverageStrips;
  /** Emits after each paint: the milliseconds until the clock needs another, or `undefined` if it needs none. */
  private readonly nextRepaintDelay = new Subject<number | undefined>();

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
    this.strips = new CoverageStrips(newContext);
    this.context.canvas.style.cssText = 'position: absolute; left: 0; top: 0; pointer-events: none';
    this.root.element.prepend(this.context.canvas);
    this.scheduleRepaints();
    this.bindInput();
    this.measure();
  }

  /** Reads changes of size and theme that the browser has not reported yet. */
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
    if (layout.plot.width < 1 || !layout.size.height) return this.nextRepaintDelay.next(undefined);
    const isLive =
      viewport.following || layout.bands.some(({ tracks }) => tracks.some(({ end }) => end === Infinity));
    fitCanvas(context.canvas, layout.size, ratio);
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    // Time runs left to right in a right-to-left page too.
    context.textAlign = 'left';
    context.clearRect(0, 0, layout.size.width + 1, layout.size.height + 1);
    const { theme, fonts } = this.root.themes;
    paintFrame({ context, ratio, theme, runtime, layout, now, noteFont: fonts.watch }, this.strips, isLive);
    this.nextRepaintDelay.next(isLive ? clamp(1 / layout.scale, 10, 1000) : undefined);
  }

  private scheduleRepaints(): void {
    const { runtime } = this;
    const { element: root, subscription } = this.root;
    const { frames, viewport } = runtime;
    const accessibility = createAccessibility(root, runtime);
    // A timer, not every frame: a move of less than a pixel needs no repaint, and `whenSettled` can resolve.
    const ticks$ = this.nextRepaintDelay.pipe(
      switchMap((delay) => (delay ? timer(delay) : EMPTY)),
      share(),
    );
    const repaint$ = merge(
      runtime.changed$,
      this.root.restyled$,
      ticks$,
      fromEvent(root, 'focus'),
      fromEvent(root, 'blur'),
    );
    subscription.add(ticks$.subscribe(() => viewport.advanceToNow()));
    subscription.add(
      repaint$
        .pipe(auditTime(0, frames.phase('paint')))
        .subscribe(() => (this.paint(), accessibility.update())),
    );
    subscription.add(runtime.announcements$.subscribe(accessibility.announce));
  }

  private bindInput(): void {
    const { runtime } = this;
    const { element: root, subscription } = this.root;
    const inputs = domInputs(root);
    const [pointer$, key$] = [inputs.pointer$.pipe(share()), inputs.key$.pipe(share())];
    const pointer = new PointerHandler(runtime);
    subscription.add(
      pointer.listen(pointer$, merge(inputs.abort$, key$.pipe(filter(({ key }) => key === 'Escape')))),
    );
    subscription.add(bindPanAndZoom(root, runtime, () => pointer.pans));
    subscription.add(key$.subscribe((input) => handleKey(input, runtime)));
    subscription.add(
      pointer$.subscribe(({ screen }) => {
        const isClickable = (runtime.hovered$.value?.kind ?? 'section') !== 'section';
        root.style.cursor =
          dragHandleAt(screen, runtime) === 'playhead' ? 'ew-resize' : isClickable ? 'pointer' : '';
      }),
    );
    subscription.add(() => runtime.hover(undefined));
  }
}
