import { contextsOf, domInputs, StageRoot, type TargetOf, type Theme } from 'rxgraph/toolkit';
import { bindPanAndPinch } from 'rxgraph/toolkit/zoom';
import {
  animationFrames,
  auditTime,
  elementAt,
  EMPTY,
  fromEvent,
  merge,
  share,
  Subject,
  switchMap,
  tap,
} from 'rxjs';
import { bindWheel } from '../input/bind-wheel';
import { domTargetOf } from '../input/dom-target';
import type { LayerHost } from '../layers/mount-layer';
import { LiveLayer } from '../renderer/live-layer';
import type { PaintContext } from '../renderer/paint-context';
import { Raster } from '../renderer/raster';
import { Renderer } from '../renderer/renderer';
import { htmlOffsetter } from './offset-html-elements';
import type { Page, Runtime } from './runtime';

/** A graph's DOM, renderer and input listeners, from `attach` to `detach`. */
export class Stage implements Page {
  readonly layerHost: LayerHost;

  private readonly root: StageRoot;
  private readonly renderer: Renderer;
  private readonly live: LiveLayer;
  private readonly reducedMotion: MediaQueryList;
  private readonly painted = new Subject<void>();
  private readonly repaint = new Subject<void>();

  constructor(
    host: HTMLElement,
    private readonly runtime: Runtime,
  ) {
    const { scene, camera, frames, errors, settings, settings$, dragLayer } = runtime;
    const root = (this.root = new StageRoot(host, {
      frames,
      settings$,
      resize: (size) => {
        const differs = size.width !== camera.state.width || size.height !== camera.state.height;
        if (differs) camera.resize(size);
        return differs;
      },
    }));
    const newContext = contextsOf(host.ownerDocument, () => this.recover());
    const paintContext: PaintContext = {
      scene,
      errors,
      settings,
      theme: () => root.themes.theme,
      raster: new Raster(newContext),
      images: runtime.images,
      isExport: false,
      usedPainters: new WeakSet(),
      noteFont: root.themes.fonts.watch,
    };
    this.reducedMotion = root.window.matchMedia('(prefers-reduced-motion: reduce)');
    const hovered = () => runtime.interaction.hover.hovered?.target;
    this.live = new LiveLayer(paintContext, dragLayer, hovered, () => this.prefersReducedMotion);
    this.renderer = new Renderer(newContext, paintContext, camera, this.live);
    this.renderer.canvas.style.cssText =
      'position: absolute; left: 0; top: 0; z-index: 0; pointer-events: none';
    root.element.prepend(this.renderer.canvas);

    const changed$ = merge(scene.changed$, camera.changed$, settings$, root.restyled$).pipe(share());
    this.layerHost = {
      root: root.element,
      scene,
      camera,
      frames,
      errors,
      paintContext,
      pixelRatio: () => root.window.devicePixelRatio,
      changed$,
    };
    this.keepPainted();
    this.keepDashesMoving();
    this.followPage();
    this.listenToUser();
  }

  get tileCacheBytes(): number {
    return this.renderer.cacheBytes;
  }

  get prefersReducedMotion(): boolean {
    return this.reducedMotion.matches;
  }

  get theme(): Theme {
    return this.root.themes.theme;
  }

  /** Applies changes to size and theme that the browser has not yet announced. */
  measure(): void {
    this.root.measure();
  }

  destroy(): void {
    this.root.destroy();
    this.renderer.clearCache();
    this.runtime.scene.restyle();
  }

  private paint(): void {
    if (!this.renderer.paint(this.root.window.devicePixelRatio)) this.repaint.next();
    this.painted.next();
  }

  /** The browser has thrown away the pixels of a canvas, as it does when the GPU is reset. */
  private recover(): void {
    this.renderer.clearCache();
    this.root.themes.renew();
  }

  private keepPainted(): void {
    const { scene, frames, interaction, settings$ } = this.runtime;
    const outdated$ = merge(settings$, scene.view.htmlElements.blocks.changed$).pipe(
      tap(() => this.renderer.invalidate()),
    );
    const due$ = merge(this.layerHost.changed$, outdated$, interaction.hover.hovered$, this.repaint);
    const offsetHtml = htmlOffsetter(scene);
    this.root.subscription.add(
      due$.pipe(auditTime(0, frames.phase('paint')), tap(offsetHtml)).subscribe(() => this.paint()),
    );
  }

  /** It paints every other frame, and not through the graph's own frames, which would then never settle. */
  private keepDashesMoving(): void {
    const { frames } = this.runtime;
    const due$ = this.painted.pipe(
      switchMap(() => (this.live.isAnimating ? animationFrames().pipe(elementAt(1)) : EMPTY)),
    );
    this.root.subscription.add(
      merge(due$, fromEvent(this.reducedMotion, 'change')).subscribe(() =>
        frames.busy ? this.repaint.next() : this.paint(),
      ),
    );
  }

  private followPage(): void {
    const { element, themes, subscription } = this.root;
    subscription.add(
      fromEvent(element, 'contextrestored', { capture: true }).subscribe(() => this.recover()),
    );
    subscription.add(themes.changed$.subscribe(() => this.runtime.restyle()));
  }

  private listenToUser(): void {
    const { scene, camera, settings, interaction } = this.runtime;
    const { gestures, pointer, hover } = interaction;
    const { element: root, subscription } = this.root;
    const targetOf: TargetOf = (event) => domTargetOf(root, scene.view.htmlElements, event);
    subscription.add(interaction.listen(domInputs(root, targetOf, gestures.outsidePresses$)));
    subscription.add(bindPanAndPinch(root, camera, () => pointer.pans));
    subscription.add(bindWheel(root, camera, settings));
    subscription.add(
      merge(hover.hovered$, interaction.overlays.changed$).subscribe(() => {
        if (!interaction.transaction.isOpen) root.style.cursor = gestures.cursorAt(hover.hovered);
      }),
    );
  }
}
