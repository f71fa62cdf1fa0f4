import { type Rect, roundedRectPath, textColourOn, type Theme, unionAll } from 'rxgraph/toolkit';
import type { Drawing, DrawingItem, TextItem } from '../../model/drawing';
import { rounded } from './css-values';
import { farColourOf } from './far-colour';
import { withGrowingName } from './growing-name';
import type { Piece } from './pieces';
import type { Reading } from './scope';
import { Space } from './space';
import { traceContent } from './trace-element';

const MAX_ELEMENTS = 3000;
/** A figure is left out where it would be smaller than this many pixels: a box, and anything dearer to paint. */
const [MIN_BOX_PIXELS, MIN_FIGURE_PIXELS] = [1.5, 4];
const RULE_MIN_SCALE = 0.25;
/** Below this scale a thin border is too faint, and a shadow is left out, so a pale card would melt into the background. */
const FAINT_BORDER_SCALE = 0.4;
/** The core allows for this much outside every block. */
const USUAL_OVERHANG = 12;
/** Something that is placed far outside its block must not slow down the painting of all others. */
const MAX_OVERHANG = 400;

/** What was read from a view. */
export interface Trace {
  readonly drawing: Drawing;
  /** From afar. */
  readonly colour: string | undefined;
  /** The item that the rest lie on. */
  readonly surface: DrawingItem | undefined;
  /** The first line of the element marked `data-rxg-name`. */
  readonly name: TextItem | undefined;
}

/** Reads the DOM of a block's view into a drawing; `undefined` while it has no layout. It writes nothing to the DOM. */
export function traceView(element: HTMLElement, theme: Theme): Trace | undefined {
  const [shown, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
  if (!shown.width) return undefined;
  const view = { x: 0, y: 0, width: parseFloat(style.width), height: parseFloat(style.height) };
  const scaleX = shown.width / view.width;
  const space = new Space(shown, new DOMMatrix().scale(scaleX, shown.height / view.height || scaleX));
  const reading: Reading = { theme, range: element.ownerDocument.createRange(), elementsLeft: MAX_ELEMENTS };
  const scope = { reading, space, containingBlock: view };
  const pieces = traceContent(element, style, view, scope, { isContext: true, contains: true }).filter(
    ({ bounds }) => reachOf(bounds, view) < MAX_OVERHANG + Math.max(bounds.width, bounds.height),
  );
  // Each range that is left in a document slows down every later change to it, until it is collected.
  reading.range.selectNodeContents(element.ownerDocument.createDocumentFragment());

  const surface = pieces.find((piece) => isSurface(piece, view))?.item;
  const name = pieces.find(({ role }) => role === 'name')?.item;
  const overhang = Math.min(
    reachOf(unionAll(pieces.map(({ bounds }) => bounds)) ?? view, view),
    MAX_OVERHANG,
  );
  const radius = surface?.type === 'rect' ? (surface.radius ?? 0) : undefined;
  return {
    drawing: {
      items: withGrowingName(pieces, view).flatMap((piece) =>
        piece.item === surface ? withFarBorder(surface, theme) : withMinScale(piece),
      ),
      radius: typeof radius === 'object' ? Math.min(...radius) : radius,
      parts: reading.name && [{ name: 'name', ...reading.name }],
      // The canvas draws no ports on a block while it is HTML.
      includes: 'ports',
      overhang: overhang > USUAL_OVERHANG ? Math.ceil(overhang) : undefined,
    },
    colour: farColourOf(pieces, surface, view),
    surface,
    name: name?.type === 'text' ? name : undefined,
  };
}

function isSurface({ item, bounds, role }: Piece, view: Rect): boolean {
  const isBare = (item.type === 'rect' || item.type === 'path') && !item.fill;
  return (
    !role && !isBare && item.type !== 'text' && bounds.width * bounds.height > 0.7 * view.width * view.height
  );
}

function reachOf({ x, y, width, height }: Rect, view: Rect): number {
  return Math.max(-x, -y, x + width - view.width, y + height - view.height);
}

/** A card's surface, which from afar has a border of one pixel, as a plain block does. */
function withFarBorder(surface: DrawingItem, theme: Theme): DrawingItem[] {
  if (
    (surface.type !== 'rect' && surface.type !== 'path') ||
    (surface.stroke && (surface.strokeWidth ?? 0) > 2)
  )
    return [surface];
  const stroke =
    surface.stroke ??
    (textColourOn(typeof surface.fill === 'string' ? surface.fill : undefined) ===
    textColourOn(theme.background)
      ? theme.blockStroke
      : undefined);
  if (!stroke) return [surface];
  return [
    { ...surface, minScale: FAINT_BORDER_SCALE },
    { ...surface, stroke, strokeWidth: undefined, maxScale: FAINT_BORDER_SCALE },
  ];
}

function withMinScale({ item, bounds }: Piece): DrawingItem {
  if (item.type === 'rect' && !item.stroke && Math.min(item.width, item.height) <= 1) {
    // A rectangle is painted at least a pixel thick, so a rule would grow heavier as the card shrinks.
    const { fill, opacity, minScale = RULE_MIN_SCALE } = item;
    return { type: 'path', path: roundedRectPath(item), fill, opacity, minScale };
  }
  if (item.type === 'text' || item.minScale) return item;
  const pixels = item.type === 'rect' ? MIN_BOX_PIXELS : MIN_FIGURE_PIXELS;
  const minScale = Math.min(rounded(pixels / Math.max(bounds.width, bounds.height)), 0.5);
  return minScale > 0.05 ? { ...item, minScale } : item;
}
