import {
  type Id,
  inflate,
  type Point,
  type Rect,
  rectOfEdges,
  roundedRectPath,
  worldOnScreen,
} from 'rxgraph/toolkit';
import { CORNER_RADIUS } from '../drawing/default-drawing';
import { ellipsePath } from '../geometry/built-in-shapes';
import type { CoreLayerContext } from '../graph-core';
import type { Block } from '../model/entities';

const SVG = 'http://www.w3.org/2000/svg';
/** In world units: the room for rings and shadows round a block, and how near an anchor takes the pointer. */
const [MARGIN, ANCHOR_REACH] = [16, 7];
/** The width of the hover ring and its distance from the block, in screen pixels. */
const RING = 2;

/** A painted block on a canvas of its own, which can be stacked among HTML views. */
export class CanvasView {
  readonly element: HTMLElement;

  private readonly canvas: HTMLCanvasElement;
  /** These take the pointer, since the canvas is a rectangle and larger than the block. */
  private readonly body: SVGElement;
  private readonly anchors: SVGElement;
  private readonly ring: SVGElement;

  constructor(
    private readonly context: CoreLayerContext,
    private readonly id: Id,
  ) {
    const document = context.element.ownerDocument;
    const element = (this.element = context.element.appendChild(document.createElement('div')));
    this.canvas = element.appendChild(document.createElement('canvas'));
    const svg = element.appendChild(document.createElementNS(SVG, 'svg'));
    for (const { style } of [element, this.canvas, svg])
      style.cssText =
        'position: absolute; left: 0; top: 0; max-width: none; overflow: visible; transform-origin: 0 0';
    element.setAttribute('aria-hidden', 'true');
    element.setAttribute('data-rxg-painted', String(id));
    [this.body, this.anchors, this.ring] = ['visibleFill', 'visibleFill', 'none'].map((pointerEvents) => {
      const path = svg.appendChild(document.createElementNS(SVG, 'path'));
      path.style.cssText = `fill: none; opacity: 0; pointer-events: ${pointerEvents}`;
      return path;
    });
    // The graph's own ring would be under the HTML.
    this.body.onpointerenter = () => (this.ring.style.opacity = '0.4');
    this.body.onpointerleave = () => (this.ring.style.opacity = '0');
  }

  update(block: Block, zIndex: number): void {
    const { graph, theme } = this.context;
    const gap = RING / graph.camera.state.scale;
    this.element.style.zIndex = String(zIndex);
    this.element.style.transform = `translate(${block.x}px, ${block.y}px)`;
    this.paint(block);
    const circles = (block.anchors ?? []).map(({ id }) => {
      const { x, y } = graph.geometry.anchorOf(block.id, id) as Point;
      return ellipsePath(
        x - block.x - ANCHOR_REACH,
        y - block.y - ANCHOR_REACH,
        2 * ANCHOR_REACH,
        2 * ANCHOR_REACH,
      );
    });
    this.anchors.setAttribute('d', circles.join(''));
    this.body.setAttribute('d', this.outlineOf(block, 0));
    this.ring.setAttribute('d', this.outlineOf(block, gap));
    Object.assign(this.ring.style, { stroke: theme.accent, strokeWidth: gap });
  }

  private outlineOf(block: Block, outset: number): string {
    const { geometry } = this.context.graph;
    const points = geometry.outlineOf(this.id, outset)?.points;
    if (points) return `M${points.map(({ x, y }) => `${x - block.x} ${y - block.y}`).join(' ')}z`;
    const radius = outset && (geometry.drawingOf(this.id)?.radius ?? CORNER_RADIUS) + outset;
    return roundedRectPath(inflate({ ...block, x: 0, y: 0 }, outset), radius);
  }

  /** Each pixel of the canvas falls on one of the screen, so it is as sharp as the graph's own. */
  private paint(block: Block): void {
    const { context, canvas } = this;
    const zoom = context.graph.camera.state.scale * context.pixelRatio;
    const area = this.areaOf(block);
    const [left, top] = [Math.floor(area.x * zoom), Math.floor(area.y * zoom)];
    const [width, height] = [area.width, area.height].map((length) =>
      Math.max(Math.ceil(length * zoom) + 1, 1),
    );
    const painter = canvas.getContext('2d') as CanvasRenderingContext2D;
    if (canvas.width === width && canvas.height === height) painter.reset();
    else Object.assign(canvas, { width, height });
    Object.assign(canvas.style, {
      width: `${width}px`,
      height: `${height}px`,
      transform: `translate(${left / zoom - block.x}px, ${top / zoom - block.y}px) scale(${1 / zoom})`,
    });
    context.paintBlocks(painter, { x: -left, y: -top, scale: zoom }, [this.id]);
  }

  /** All of the block, unless it is zoomed in on so far that only the part near the viewport can be afforded. */
  private areaOf(block: Block): Rect {
    const { geometry, camera } = this.context.graph;
    const whole = inflate(geometry.outerBoundsOf('blocks', this.id) ?? block, MARGIN);
    const view = inflate(worldOnScreen(camera.state), MARGIN);
    if (whole.width <= view.width && whole.height <= view.height) return whole;
    return rectOfEdges(
      Math.max(whole.x, view.x),
      Math.max(whole.y, view.y),
      Math.min(whole.x + whole.width, view.x + view.width),
      Math.min(whole.y + whole.height, view.y + view.height),
    );
  }
}
