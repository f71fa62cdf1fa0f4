import { auditTime, filter, fromEvent, map, merge, share, Subject, Subscription, tap } from 'rxjs';
import { cursorFor } from '../gestures/handles';
import { bindClipboard } from '../input/bind-clipboard';
import { bindPanAndPinch } from '../input/bind-pan-and-pinch';
import { bindWheel } from '../input/bind-wheel';
import { domInputs } from '../input/dom-inputs';
import { positionIn } from '../input/dom-position';
import { domTargetOf } from '../input/dom-target';
import type { LayerSite } from '../layers/mount-layer';
import { Raster } from '../renderer/raster';
import { Renderer } from '../renderer/renderer';
import { contextsOf } from '../renderer/surface';
import { ThemeSource } from '../theme/theme-source';
import { coverCarrier } from './carry-covers';
import { fillParent } from './fill-parent';
import { createRoot } from './root';
import type { Runtime } from './runtime';
import { pixelRatioChanges, resizesOf } from './viewport';

/** A graph's presence in the page, from `attach` to `detach`. */
export class Stage {
  readonly site: LayerSite;

  private readonly root: HTMLElement;
  private readonly view: Window;
  private readonly themes: ThemeSource;
  private readonly renderer: Renderer;
  private readonly repaint = new Subject<void>();
  private readonly subscription = new Subscription();

  constructor(
    host: HTMLElement,
    private readonly runtime: Runtime,
  ) {
    const { scene, camera, frames, errors, settings, settings$, lift } = runtime;
    const document = host.ownerDocument;
    this.view = document.defaultView as Window;
    this.root = createRoot(host);
    this.subscription.add(fillParent(this.root));
    this.themes = new ThemeSource(this.root);

    const theme = () => this.themes.theme;
    const newContext = contextsOf(document, () => this.recover());
    const easel = {
      scene,
      errors,
      settings,
      theme,
      raster: new Raster(newContext),
      showsSelection: true,
      noteFont: this.themes.fonts.note,
    };
    this.renderer = new Renderer(newContext, easel, camera, lift);
    this.renderer.canvas.style.cssText =
      'position: absolute; left: 0; top: 0; z-index: 0; pointer-events: none';
    this.root.prepend(this.renderer.canvas);

    const changed$ = merge(scene.changed$, camera.changed$, settings$, pixelRatioChanges(this.view)).pipe(
      share(),
    );
    this.site = {
      root: this.root,
      scene,
      camera,
      frames,
      errors,
      easel,
      pixelRatio: () => this.view.devicePixelRatio,
      changed$,
    };
    this.keepPainted();
    this.followPage();
    this.listenToUser();
  }

  get tileCacheBytes(): number {
    return this.renderer.cacheBytes;
  }

  /** Takes up changes to size and theme that the browser has not yet announced. */
  measure(): void {
    this.themes.refresh();
    const size = { width: this.root.clientWidth, height: this.root.clientHeight };
    const { camera } = this.runtime;
    if (size.width !== camera.state.width || size.height !== camera.state.height) camera.resize(size);
  }

  destroy(): void {
    this.subscription.unsubscribe();
    this.themes.destroy();
    this.renderer.clearCache();
    this.runtime.scene.restyle();
    this.root.remove();
  }

  private paint(): void {
    if (!this.renderer.paint(this.view.devicePixelRatio)) this.repaint.next();
  }

  /** The browser has thrown away the pixels of a canvas, as it does when the GPU is reset. */
  private recover(): void {
    this.renderer.clearCache();
    this.themes.renew();
  }

  private keepPainted(): void {
    const { scene, frames, arbiter, settings$ } = this.runtime;
    const hovered$ = arbiter.hovered$.pipe(tap((pointed) => (this.renderer.live.hovered = pointed?.target)));
    const outdated$ = merge(settings$, scene.covers.blocks.changed$).pipe(
      tap(() => this.renderer.invalidate()),
    );
    const due$ = merge(this.site.changed$, outdated$, hovered$, this.repaint);
    const carryCovers = coverCarrier(scene);
    this.subscription.add(
      due$.pipe(auditTime(0, frames.phase('paint')), tap(carryCovers)).subscribe(() => this.paint()),
    );
  }

  private followPage(): void {
    const { scene, camera, settings$ } = this.runtime;
    const { root, subscription } = this;
    camera.prefersReducedMotion = () => this.view.matchMedia('(prefers-reduced-motion: reduce)').matches;
    subscription.add(fromEvent(root, 'contextrestored', { capture: true }).subscribe(() => this.recover()));
    subscription.add(this.themes.changed$.subscribe(() => scene.restyle()));
    subscription.add(
      settings$.subscribe(({ theme }) => (root.style.colorScheme = theme === 'auto' ? '' : theme)),
    );
    subscription.add(
      resizesOf(root).subscribe(() => {
        const before = camera.state;
        this.measure();
        // Now rather than next frame, or the new strip of the element would show empty.
        if (camera.state !== before) this.runtime.frames.run(performance.now());
      }),
    );
  }

  private listenToUser(): void {
    const { scene, camera, settings, arbiter, palette, clipboard, transaction, context } = this.runtime;
    const { root, subscription } = this;
    subscription.add(arbiter.listen(domInputs(root, scene.covers, palette.offers$)));
    subscription.add(bindPanAndPinch(root, camera, () => arbiter.pans));
    subscription.add(bindWheel(root, camera, settings));
    subscription.add(bindClipboard(root, clipboard, settings, () => transaction.isOpen));
    subscription.add(
      arbiter.hovered$.subscribe(
        (pointed) => (root.style.cursor = cursorFor(pointed?.target, pointed?.handle, context)),
      ),
    );
    // A paste goes to the pointer only while that is what the user last moved.
    const pointer$ = merge(
      fromEvent<PointerEvent>(root, 'pointermove').pipe(
        map((event) =>
          event.pointerType !== 'touch' && domTargetOf(root, scene.covers, event)
            ? positionIn(root, event)
            : undefined,
        ),
      ),
      merge(
        fromEvent(root, 'pointerleave'),
        context.focus.changed$.pipe(filter(() => context.focus.visible)),
      ).pipe(map(() => undefined)),
    );
    subscription.add(pointer$.subscribe((position) => (clipboard.pointer = position)));
  }
}
