import { cssColour, fitCanvas, type Point, positionIn } from 'rxgraph/toolkit';
import { map, merge } from 'rxjs';
import type { CoreLayer, CoreLayerContext } from '../graph-core';
import { builtLayer } from '../layers/built-layer';

const THICKNESS = 22;
/** The minimum distance between numbered ticks, in pixels. */
const MIN_SPACING = 80;

/** A layer with rulers in world units along the top and the left, and a crosshair that gives the pointer's coordinates. */
export function rulers({ crosshair = true }: { readonly crosshair?: boolean } = {}): CoreLayer {
  return builtLayer({ space: 'screen', zIndex: 18 }, (context) => build(context, crosshair));
}

/** The smallest of 1, 2 or 5 times a power of ten that is not below `min`. */
function roundStep(min: number): number {
  const power = 10 ** Math.floor(Math.log10(min));
  return power * ([1, 2, 5].find((factor) => factor * power >= min) ?? 10);
}

function build(context: CoreLayerContext, crosshair: boolean): () => void {
  const { element, root, graph } = context;
  element.setAttribute('aria-hidden', 'true');
  const add = <Tag extends 'div' | 'canvas'>(tag: Tag, style: string) => {
    const child = element.appendChild(element.ownerDocument.createElement(tag));
    child.style.cssText = `position: absolute; left: 0; top: 0; ${style}`;
    return child;
  };
  const hairline = `background: ${cssColour('accent')}; opacity: 0.45`;
  const [vertical, horizontal] = [
    add('div', `width: 1px; height: 100%; ${hairline}`),
    add('div', `width: 100%; height: 1px; ${hairline}`),
  ];
  const readout = add(
    'div',
    `padding: 2px 6px; border-radius: 5px; font-size: 11px; white-space: nowrap; background: ${cssColour('blockText')}; color: ${cssColour('blockFill')}`,
  );
  readout.setAttribute('data-rxg-coordinates', '');
  const canvases = { y: add('canvas', ''), x: add('canvas', '') };

  let pointer: Point | undefined;
  const moves$ = merge(
    context.listen('pointermove').pipe(map((event) => positionIn(root, event))),
    context.listen('pointerleave').pipe(map(() => undefined)),
  );
  if (crosshair) moves$.subscribe((position) => ((pointer = position), context.invalidate()));

  let painted: readonly unknown[] = [];
  return () => {
    const { state, insets } = graph.camera;
    const inputs = [state, insets, context.theme, context.pixelRatio];
    if (inputs.some((part, i) => part !== painted[i]))
      for (const axis of ['x', 'y'] as const) paintRuler(canvases[axis], axis, context);
    painted = inputs;

    for (const part of [vertical, horizontal, readout]) part.hidden = !pointer;
    if (!pointer) return;
    const world = graph.camera.toWorld(pointer);
    const digits = Math.max(Math.ceil(Math.log10(state.scale)), 0);
    const beside = (at: number, room: number) =>
      at > room - 110 ? `calc(${at - 10}px - 100%)` : `${at + 14}px`;
    vertical.style.translate = `${Math.round(pointer.x)}px 0`;
    horizontal.style.translate = `0 ${Math.round(pointer.y)}px`;
    readout.style.translate = `${beside(pointer.x, state.width)} ${beside(pointer.y, state.height)}`;
    readout.textContent = [world.x, world.y].map((value) => +value.toFixed(digits) + 0).join(', ');
  };
}

function paintRuler(
  canvas: HTMLCanvasElement,
  axis: 'x' | 'y',
  { graph: { camera }, theme, pixelRatio: ratio }: CoreLayerContext,
): void {
  const { state, insets } = camera;
  const isHorizontal = axis === 'x';
  const length = isHorizontal ? state.width : state.height;
  fitCanvas(
    canvas,
    isHorizontal ? { width: length, height: THICKNESS } : { width: THICKNESS, height: length },
    ratio,
  );
  canvas.style.translate = isHorizontal ? `0 ${insets.top}px` : `${insets.left}px 0`;
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.reset();
  // The vertical ruler is the horizontal one rotated 90° anticlockwise, which makes it run backwards.
  if (isHorizontal) context.scale(ratio, ratio);
  else context.setTransform(0, -ratio, ratio, 0, 0, 0);
  const sign = isHorizontal ? 1 : -1;
  context.fillStyle = theme.blockFill;
  context.fillRect(0, 0, sign * length, THICKNESS);
  context.fillStyle = theme.grid;
  context.fillRect(0, THICKNESS - 1, sign * length, 1);
  context.font = `10px ${theme.fontFamily}`;
  context.textAlign = 'center';

  const step = roundStep(MIN_SPACING / state.scale) / 5;
  const start = (isHorizontal ? insets.left : insets.top) + THICKNESS;
  for (let tick = Math.ceil((start - state[axis]) / state.scale / step); ; tick++) {
    const at = tick * step * state.scale + state[axis];
    if (at > length) break;
    const height = tick % 5 ? 3 : 6;
    context.fillStyle = theme.blockStroke;
    context.fillRect((sign * Math.round(at * ratio)) / ratio, THICKNESS - 1 - height, sign, height);
    context.fillStyle = theme.connectionText;
    if (tick % 5 === 0) context.fillText(String(+(tick * step).toPrecision(12) + 0), sign * at, 11);
  }
}
