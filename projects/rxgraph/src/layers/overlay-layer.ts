import {
  cssColour,
  inflate,
  pathDataOf,
  type Point,
  rectToScreen,
  toScreen,
  type View,
} from 'rxgraph/toolkit';
import { merge } from 'rxjs';
import type { Camera } from '../camera/camera';
import type { Interaction } from '../gestures/interaction';
import type { Hovered, OverlayShape, OverlayStyle } from '../gestures/overlay';
import { blockIdOf } from '../model/entities';
import { builtLayer } from './built-layer';
import type { HtmlLayerOf } from './layer';

const SVG = 'http://www.w3.org/2000/svg';
const MARKER_RADIUS = 4.5;

/** Shows handles and the overlays of gestures, over the HTML blocks. It is SVG, since a second canvas would cost every frame. */
export function overlayLayer(
  { overlays, transaction, gestures, hover }: Interaction,
  camera: Camera,
): HtmlLayerOf<unknown> {
  return builtLayer({ space: 'screen', zIndex: 15 }, ({ element, onDetach, invalidate }) => {
    let hovered: Hovered = {};
    let shown = '';
    onDetach(merge(overlays.changed$, transaction.isOpen$).subscribe(invalidate));
    onDetach(
      hover.hovered$.subscribe((location) => {
        const owner = location?.handle?.owner;
        const idOf = (kind: 'block' | 'group') =>
          [owner, location?.target].find((one) => one?.kind === kind)?.id;
        hovered = { blockId: idOf('block') ?? blockIdOf(location?.target), groupId: idOf('group') };
        invalidate();
      }),
    );
    return () => {
      const handles = transaction.isOpen || camera.level === 'minimalistic' ? [] : gestures.handles(hovered);
      const solid = `fill: ${cssColour('blockFill')}; stroke-width: 1.5`;
      const markers = handles
        .filter(({ to }) => !to)
        .map((handle) => ({ ...handle, style: `${solid}; ${handle.style ?? ''}` }));
      const paths = pathsOf([...overlays.shapes, ...markers], camera.state);
      if (shown !== (shown = JSON.stringify(paths))) draw(element, paths);
    };
  });
}

interface SvgPath extends OverlayStyle {
  data: string;
}

/** Shapes of one name and style make one path. */
function pathsOf(shapes: readonly OverlayShape[], view: View): SvgPath[] {
  const paths = new Map<string, SvgPath>();
  for (const shape of shapes) {
    const { name, style } = shape;
    const key = `${name} ${style}`;
    paths.set(key, { name, style, data: (paths.get(key)?.data ?? '') + pathData(shape, view) });
  }
  return [...paths.values()];
}

function pathData(shape: OverlayShape, view: View): string {
  // In the middle of a pixel, so that a thin line is sharp.
  const crisp = ({ x, y }: Point) => `M${Math.round(x) + 0.5} ${Math.round(y) + 0.5}`;
  if ('rect' in shape) {
    const rect = inflate(rectToScreen(view, shape.rect), shape.outset ?? 0);
    return `${crisp(rect)}h${Math.round(rect.width)}v${Math.round(rect.height)}h${-Math.round(rect.width)}z`;
  }
  if ('path' in shape)
    return pathDataOf({ ...shape.path, points: shape.path.points.map((point) => toScreen(view, point)) });
  const { radius = MARKER_RADIUS, icon } = shape;
  const at = toScreen(view, shape.at);
  const start = icon ? crisp(at) : `M${at.x} ${at.y}`;
  const arc = (by: number) => `a${radius} ${radius} 0 1 0 ${by} 0`;
  return (
    (radius ? `${start}m${-radius} 0${arc(2 * radius)}${arc(-2 * radius)}` : '') + (icon ? start + icon : '')
  );
}

function draw(element: HTMLElement, paths: readonly SvgPath[]): void {
  const svg = element.ownerDocument.createElementNS(SVG, 'svg');
  svg.setAttribute('aria-hidden', 'true');
  svg.style.cssText = `display: block; width: 100%; height: 100%; fill: none; stroke: currentColor; color: ${cssColour('accent')}`;
  for (const { name = '', style = '', data } of paths) {
    const path = svg.appendChild(element.ownerDocument.createElementNS(SVG, 'path'));
    path.setAttribute('d', data);
    path.setAttribute('data-rxg-sketch', name);
    path.style.cssText = style;
  }
  element.replaceChildren(...(paths.length ? [svg] : []));
}
