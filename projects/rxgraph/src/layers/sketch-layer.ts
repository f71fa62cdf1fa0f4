import {
  cssColour,
  inflate,
  type Path,
  type Point,
  type Rect,
  rectToScreen,
  toScreen,
  type View,
} from 'rxgraph/toolkit';
import { combineLatest, type Observable } from 'rxjs';
import type { EditContext } from '../editing/edit-context';
import type { Pointed } from '../gestures/gesture';
import { type Handle, handlesOf } from '../gestures/handles';
import { blockIdOf } from '../model/entities';
import type { Sketch } from '../scene/sketch';
import type { HtmlLayerOf } from './layer';

const SVG = 'http://www.w3.org/2000/svg';
const SOLID = `fill: ${cssColour('blockFill')}; stroke-width: 1.5`;

/** The parts that can show, bottom first, each one path with its own style. */
const STYLES = {
  marquee: 'fill: currentColor; fill-opacity: 0.1',
  receiver: 'fill: currentColor; fill-opacity: 0.06; stroke-width: 2',
  guide: `stroke: ${cssColour('guide')}`,
  spot: 'fill: currentColor; fill-opacity: 0.25',
  draft: 'stroke-width: 2; stroke-dasharray: 6 5',
  landing: 'stroke-width: 2',
  insert: `${SOLID}; stroke-opacity: 0.5`,
  side: SOLID,
  resize: SOLID,
  end: SOLID,
  waypoint: 'fill: currentColor',
  toggle: `${SOLID}; stroke: ${cssColour('groupText')}; stroke-width: 1.2`,
};

type Parts = Partial<Record<keyof typeof STYLES, string>>;

const box = ({ x, y, width, height }: Rect) =>
  `M${Math.round(x) + 0.5} ${Math.round(y) + 0.5}h${Math.round(width)}v${Math.round(height)}h${-Math.round(width)}z`;
const dot = ({ x, y }: Point, radius: number) =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** Shows handles and what gestures sketch, over the HTML blocks. It is SVG, since a second canvas would cost every frame. */
export function sketchLayer(
  sketch$: Observable<Sketch | undefined>,
  hovered$: Observable<Pointed | undefined>,
  edit: EditContext,
): HtmlLayerOf<unknown> {
  let sketch: Sketch | undefined;
  let hovered: Pointed | undefined;
  let shown = '';
  return {
    type: 'html',
    space: 'screen',
    zIndex: 15,
    attach: ({ invalidate }) => {
      shown = '';
      return combineLatest([sketch$, hovered$]).subscribe((latest) => {
        [sketch, hovered] = latest;
        invalidate();
      });
    },
    update: ({ element }) => {
      const { target, handle } = hovered ?? {};
      const blockId = handle?.type === 'side' ? handle.id : blockIdOf(target);
      const groupId =
        handle?.type === 'toggle' ? handle.id : target?.kind === 'group' ? target.id : undefined;
      const view = edit.camera.state;
      const parts = sketch
        ? sketchParts(sketch, view)
        : handleParts(handlesOf(edit, { blockId, groupId }), view);
      if (shown !== (shown = JSON.stringify(parts))) draw(element, parts);
    },
  };
}

function sketchParts({ marquee, receiver, guides, spots, draft }: Sketch, view: View): Parts {
  const line = ({ shape, points }: Path) => {
    const [first, ...rest] = points.map((point) => toScreen(view, point)).map(({ x, y }) => `${x} ${y}`);
    return `M${first}${shape === 'curve' ? 'C' : 'L'}${rest.join(' ')}`;
  };
  return {
    marquee: marquee && box(rectToScreen(view, marquee)),
    receiver: receiver && box(inflate(rectToScreen(view, receiver), 3)),
    guide: guides?.map((points) => line({ shape: 'line', points })).join(''),
    spot: spots?.map((spot) => dot(toScreen(view, spot), 9)).join(''),
    [draft?.lands ? 'landing' : 'draft']: draft && line(draft.path),
  };
}

function handleParts(handles: readonly Handle[], view: View): Parts {
  const parts: Parts = {};
  for (const handle of handles) {
    const { x, y } = toScreen(view, handle.at);
    const sign =
      handle.type === 'toggle' ? `M${x - 4} ${y}h8${handle.collapsed ? `M${x} ${y - 4}v8` : ''}` : '';
    const shape =
      handle.type === 'resize'
        ? box({ x: x - 4, y: y - 4, width: 7, height: 7 })
        : dot({ x, y }, sign ? 9 : handle.type === 'end' ? 5.5 : 4.5);
    parts[handle.type] = (parts[handle.type] ?? '') + shape + sign;
  }
  return parts;
}

function draw(element: HTMLElement, parts: Parts): void {
  const svg = element.ownerDocument.createElementNS(SVG, 'svg');
  svg.setAttribute('aria-hidden', 'true');
  svg.style.cssText = `display: block; width: 100%; height: 100%; fill: none; stroke: currentColor; color: ${cssColour('accent')}`;
  for (const name of Object.keys(STYLES) as (keyof Parts)[]) {
    if (!parts[name]) continue;
    const path = svg.appendChild(element.ownerDocument.createElementNS(SVG, 'path'));
    path.setAttribute('d', parts[name]);
    path.setAttribute('data-rxg-sketch', name);
    path.style.cssText = STYLES[name];
  }
  element.replaceChildren(...(svg.hasChildNodes() ? [svg] : []));
}
