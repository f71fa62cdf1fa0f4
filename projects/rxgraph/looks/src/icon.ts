import type { DrawingItem, Rect } from 'rxgraph';
import type { Icon, PathIcon } from './content';
import { numberIn, textOf } from './values';

const PATH_DATA = /^\s*m\s*[-+]?[\d.]+[\s,.-]+[\d.]/i;
const MARKUP = /^\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)*<svg[\s>]/;
const PATH_SIZE = 24;

/** `value` as an icon, if it can be one. */
export function iconOf(value: unknown): Icon | undefined {
  return typeof (value as PathIcon | undefined)?.path === 'string'
    ? (value as PathIcon)
    : textOf(value) || undefined;
}

/** An icon that fills a square, in one colour where it has none of its own. */
export function iconItem(icon: Icon, square: Rect, colour: string, minScale: number): DrawingItem {
  if (typeof icon === 'object') return pathItem(icon, square, colour, minScale);
  if (PATH_DATA.test(icon)) return pathItem({ path: icon }, square, colour, minScale);
  if (MARKUP.test(icon)) return { type: 'image', src: dataUrlOf(icon, colour), ...square, minScale };

  const letters = /^[ -~]+$/.test(icon) ? icon.length : 1;
  // An emoji is wider than its font is high, and would be cut from a box of just that width.
  const margin = square.width * 0.3;
  return {
    type: 'text',
    text: icon,
    ...square,
    x: square.x - margin,
    width: square.width + 2 * margin,
    fontSize: square.height * (letters > 2 ? 0.55 : letters > 1 ? 0.7 : 0.9),
    fontWeight: 600,
    align: 'center',
    maxLines: 1,
    fill: colour,
    minScale,
  };
}

function pathItem(icon: PathIcon, { x, y, width }: Rect, colour: string, minScale: number): DrawingItem {
  const scale = width / (numberIn(icon.size, 1e-3, 1e6) ?? PATH_SIZE);
  const strokeWidth = numberIn(icon.strokeWidth, 1e-3, 1e6);
  const paint = strokeWidth
    ? ({ stroke: colour, strokeWidth, lineCap: 'round', lineJoin: 'round' } as const)
    : { fill: colour };
  return {
    type: 'group',
    transform: [scale, 0, 0, scale, x, y],
    items: [{ type: 'path', path: icon.path, ...paint }],
    minScale,
  };
}

/** As an image, markup can run no script and fetch nothing. It then needs a namespace, and inherits no colour. */
function dataUrlOf(markup: string, colour: string): string {
  const named = /<svg[^>]*\sxmlns\s*=/.test(markup)
    ? markup
    : markup.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodeURIComponent(named.trim().replace(/currentColor/gi, colour))}`;
}
