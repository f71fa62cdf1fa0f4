import {
  centerOf,
  clamp,
  containsPoint,
  containsRect,
  cssColour,
  fitCanvas,
  type Id,
  inflate,
  positionIn,
  type Rect,
  rectOfEdges,
  rectToScreen,
  sameRect,
  scaleToFit,
  shift,
  type Size,
  toWorld,
  union,
  type View,
  viewCentering,
  viewPinning,
} from 'rxgraph/toolkit';
import { filter, fromEvent, map, merge, pairwise, startWith, switchMap, takeUntil, tap } from 'rxjs';
import type { CoreLayer, CoreLayerContext, GraphCore } from '../graph-core';
import { builtLayer } from '../layers/built-layer';
import type { Change } from '../model/patch';
import { addPanel, type Corner, dock } from './panel';

/** Where the minimap is, and its size in CSS pixels: 200 by 130 by default. */
export interface MinimapOptions extends Partial<Size> {
  /** `bottom-right` by default. */
  readonly position?: Corner;
}

/** How much of the map the graph takes when it is fitted, and how little before it is fitted again. */
const [FILL, MIN_FILL] = [0.84, 0.55];
/** Beyond this many places, one box round them all is repainted. */
const MAX_AREAS = 16;
/** After a repaint the map waits this many times as long as that took, so a feed costs it a small share of the time. */
const THROTTLE_FACTOR = 8;

/** A layer with a small map of the whole graph. Click or drag in it to move the camera. */
export function minimap({
  position = 'bottom-right',
  width = 200,
  height = 130,
}: MinimapOptions = {}): CoreLayer {
  return builtLayer({ space: 'screen' }, (context) => {
    const map = new Minimap(context, position, { x: 0, y: 0, width, height });
    return () => map.update();
  });
}

class Minimap {
  private readonly panel: HTMLElement;
  private readonly canvas: HTMLCanvasElement;
  private readonly frame: HTMLElement;
  /** From the world to the map's CSS pixels. */
  private view: View = { x: 0, y: 0, scale: 1 };
  private stale: Rect[] | 'everything' = 'everything';
  private throttledUntil = 0;
  private paintedWith: readonly unknown[] = [];

  constructor(
    private readonly context: CoreLayerContext,
    private readonly position: Corner,
    private readonly box: Rect,
  ) {
    const { element } = context;
    this.panel = addPanel(element, 'minimap');
    // It offers nothing that the keys do not.
    this.panel.setAttribute('aria-hidden', 'true');
    Object.assign(this.panel.style, {
      width: `${box.width}px`,
      height: `${box.height}px`,
      cursor: 'pointer',
    });
    this.canvas = this.panel.appendChild(element.ownerDocument.createElement('canvas'));
    this.frame = this.panel.appendChild(element.ownerDocument.createElement('div'));
    this.frame.style.cssText = `
      position: absolute; left: 0; top: 0; will-change: transform; box-sizing: border-box; border: 1.5px solid ${cssColour('accent')}; border-radius: 4px;
      background: color-mix(in srgb, ${cssColour('accent')} 7%, transparent)`;
    this.followGraph(context.graph);
    context.redrawn$.subscribe((ids) => {
      if (!ids) this.stale = 'everything';
      for (const id of ids ?? []) this.invalidate(context.graph.blocks.get(id));
    });
    this.navigate(context.graph);
  }

  /** A camera move changes only the frame, which is an element of its own. */
  update(): void {
    const { graph, theme, pixelRatio } = this.context;
    const inputs = [theme, pixelRatio, graph.highlight.lit];
    if (this.refit(graph.usableRect) || inputs.some((part, i) => part !== this.paintedWith[i]))
      this.stale = 'everything';
    this.paintedWith = inputs;
    const start = performance.now();
    if (this.stale === 'everything' || start >= this.throttledUntil) {
      this.paint();
      const end = performance.now();
      this.throttledUntil = end + Math.min((end - start) * THROTTLE_FACTOR, 500);
    } else if (this.stale.length) {
      this.context.invalidate();
    }

    dock(this.panel, this.position, graph.camera);
    const { x, y, width, height } = this.frameRect();
    Object.assign(this.frame.style, {
      translate: `${x}px ${y}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  /** The viewport on the map: never too small to see, and kept at the edge when it is off the map. */
  private frameRect(): Rect {
    const shown = rectToScreen(this.view, this.context.graph.camera.visibleRect);
    const { x, y, width, height } = inflate(shown, Math.max(3 - Math.min(shown.width, shown.height) / 2, 0));
    const [right, bottom] = [this.box.width - 3, this.box.height - 3];
    return rectOfEdges(
      clamp(x, 3, right - 6),
      clamp(y, 3, bottom - 6),
      clamp(x + width, 9, right),
      clamp(y + height, 9, bottom),
    );
  }

  /** Keeps its scale while it can, since a new one means painting every block again. Returns whether it changed. */
  private refit(content: Rect): boolean {
    const fit = scaleToFit(content, this.box);
    if (!Number.isFinite(fit)) return false;
    const fits =
      containsRect(this.box, rectToScreen(this.view, content)) && this.view.scale >= fit * MIN_FILL;
    if (fits && this.stale !== 'everything') return false;
    this.view = viewCentering(content, this.box, fit * FILL);
    return true;
  }

  private paint(): void {
    const { stale, canvas, context } = this;
    const ratio = context.pixelRatio;
    this.stale = [];
    if (stale === 'everything') fitCanvas(canvas, this.box, ratio);
    const view = { x: this.view.x * ratio, y: this.view.y * ratio, scale: this.view.scale * ratio };
    const whole = { x: 0, y: 0, width: canvas.width, height: canvas.height };
    for (const { x, y, width, height } of stale === 'everything'
      ? [whole]
      : stale.map((area) => inflate(rectToScreen(view, area), 2))) {
      const [left, right] = [Math.floor(x), Math.ceil(x + width)].map((edge) => clamp(edge, 0, whole.width));
      const [top, bottom] = [Math.floor(y), Math.ceil(y + height)].map((edge) =>
        clamp(edge, 0, whole.height),
      );
      if (right > left && bottom > top)
        context.paintOverview(
          canvas.getContext('2d') as CanvasRenderingContext2D,
          view,
          rectOfEdges(left, top, right, bottom),
        );
    }
  }

  private invalidate(area: Rect | undefined): void {
    if (!area || this.stale === 'everything') return;
    if (this.stale.push(area) > MAX_AREAS) this.stale = [this.stale.reduce(union)];
  }

  private followGraph(graph: GraphCore): void {
    const { context } = this;
    const { geometry } = graph;
    /** The bounds of the groups as they were painted: one that wraps a block moves with it, and no change says so. */
    const frames = new Map<Id, Rect | undefined>();
    const noteGroups = () =>
      graph.groups.all().forEach(({ id }) => frames.set(id, geometry.unfolded.boundsOf('groups', id)));
    const invalidateGroups = (first: Id | undefined) => {
      for (
        let group = first === undefined ? undefined : graph.groups.get(first);
        group;
        group = group.group === undefined ? undefined : graph.groups.get(group.group)
      ) {
        const [before, after] = [frames.get(group.id), geometry.unfolded.boundsOf('groups', group.id)];
        if (sameRect(before, after)) return;
        frames.set(group.id, after);
        [before, after].forEach((rect) => this.invalidate(rect));
      }
    };
    const edited = ({ blocks, groups, origin }: Change) => {
      if (groups.length || origin === 'load' || blocks.length > Math.max(graph.blocks.size / 2, MAX_AREAS)) {
        this.stale = 'everything';
        frames.clear();
        return noteGroups();
      }
      const touched = new Set<Id | undefined>();
      for (const { before, after } of blocks) {
        this.invalidate(before);
        if (!before) this.invalidate(after);
        touched.add(before?.group).add(after?.group);
      }
      touched.forEach(invalidateGroups);
    };
    const reselected = (kind: 'blocks' | 'groups', [before, after]: ReadonlySet<Id>[]) => {
      // So many places would be merged into one box anyway, and finding each costs more than painting that.
      if (Math.abs(after.size - before.size) > Math.max(graph[kind].size / 2, MAX_AREAS))
        return this.invalidate(graph.usableRect);
      for (const id of [...before, ...after])
        if (before.has(id) !== after.has(id)) this.invalidate(geometry.unfolded.boundsOf(kind, id));
    };

    noteGroups();
    context.onDetach(graph.changes$.subscribe(edited));
    context.onDetach(
      graph
        .on('blocks-geometry-change')
        .subscribe(({ detail }) => detail.blocks.forEach((block) => this.invalidate(block))),
    );
    for (const kind of ['blocks', 'groups'] as const) {
      context.onDetach(
        graph.selection[kind].ids$.pipe(pairwise()).subscribe((pair) => reselected(kind, pair)),
      );
    }
  }

  private navigate({ camera }: GraphCore): void {
    const { panel } = this;
    const on = (type: string) => fromEvent<PointerEvent>(panel, type);
    const targets$ = on('pointerdown').pipe(
      filter(({ button }) => button === 0),
      tap(({ pointerId, isTrusted }) => isTrusted && panel.setPointerCapture(pointerId)),
      switchMap((down) => {
        const [at, middle] = [positionIn(panel, down), centerOf(rectToScreen(this.view, camera.visibleRect))];
        // When it is grabbed, the frame keeps its place under the pointer rather than jumping to centre on it.
        const grabsFrame =
          containsPoint(this.frameRect(), at) && !containsRect(this.frameRect(), inflate(this.box, -8));
        const grabOffset = grabsFrame ? { x: middle.x - at.x, y: middle.y - at.y } : { x: 0, y: 0 };
        return on('pointermove').pipe(
          startWith(down),
          map((event) => toWorld(this.view, shift(positionIn(panel, event), grabOffset))),
          takeUntil(merge(on('pointerup'), on('pointercancel'))),
        );
      }),
    );
    const middleOfScreen = () => camera.toScreen(centerOf(camera.visibleRect));
    this.context.onDetach(
      targets$.subscribe((world) => camera.set(viewPinning(world, middleOfScreen(), camera.state.scale))),
    );
  }
}
