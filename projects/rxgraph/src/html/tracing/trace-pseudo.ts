import { centerOf, type Insets, type Point, type Rect, type Size } from 'rxgraph/toolkit';
import { insetBox } from './boxes';
import { clipToPath } from './clip-pieces';
import { insetsOf, lengthOf, splitValue } from './css-values';
import { fade, type Piece } from './pieces';
import type { Scope } from './scope';
import { distortionOf, transformed } from './space';
import { TextStyle } from './text-style';
import { traceBox } from './trace-box';
import { traceLine } from './trace-controls';

/** The element that a `::before` or an `::after` belongs to. */
export interface Owner {
  readonly element: Element;
  readonly style: CSSStyleDeclaration;
  readonly contentBox: () => Rect;
}

/** The browser tells the size of such a box but not its place, so in the normal flow that is inferred. */
export function tracePseudo(
  which: '::before' | '::after',
  owner: Owner,
  scope: Scope,
): { pieces: Piece[]; style: CSSStyleDeclaration } | undefined {
  const style = getComputedStyle(owner.element, which);
  const { content } = style;
  if (content === 'none' || content === 'normal' || style.display === 'none') return undefined;
  if (style.visibility !== 'visible' || style.opacity === '0') return undefined;
  const textStyle = new TextStyle(style, scope);
  const text = textStyle.shown(textOf(content, owner.element));
  const [borders, padding, margin] = [style.borderWidth, style.padding, style.margin].map(insetsOf);
  const outer = (given: string, natural: number, edges: number) =>
    given.endsWith('px') ? lengthOf(given) + (style.boxSizing === 'border-box' ? 0 : edges) : natural + edges;
  const size = {
    width: outer(
      style.width,
      textStyle.widthOf(text),
      borders.left + borders.right + padding.left + padding.right,
    ),
    height: outer(
      style.height,
      textStyle.height,
      borders.top + borders.bottom + padding.top + padding.bottom,
    ),
  };
  const { x, y } = /absolute|fixed/.test(style.position)
    ? {
        x: scope.containingBlock.x + lengthOf(style.left) + margin.left,
        y: scope.containingBlock.y + lengthOf(style.top) + margin.top,
      }
    : placeInFlow(which === '::before', size, margin, style, owner, scope);

  const [matrix, isDistorted] = [matrixOf(style, { x, y, ...size }), !!distortionOf(style)];
  const rect = isDistorted ? { x, y, ...size } : { x: x + matrix.e, y: y + matrix.f, ...size };
  const inner = insetBox(insetBox(rect, borders), padding);
  const align = /flex|grid/.test(style.display) ? 'center' : style.textAlign;
  const width = Math.max(inner.width, textStyle.widthOf(text));
  let pieces = [...traceBox(style, rect, borders), ...traceLine(text, textStyle, { ...inner, width }, align)];
  if (style.clipPath !== 'none') pieces = clipToPath(pieces, style.clipPath, rect);
  if (isDistorted) pieces = transformed(pieces, matrix);
  if (style.opacity !== '1') fade(pieces, Number(style.opacity));
  return { pieces, style };
}

/** The strings and attributes in a computed `content`, less the alternative text after its slash. */
function textOf(content: string, element: Element): string {
  const parts = splitValue(content, ' ');
  const unescaped = (_: string, code?: string, character = '') =>
    code ? String.fromCodePoint(parseInt(code, 16)) : character;
  return parts
    .slice(0, parts.includes('/') ? parts.indexOf('/') : undefined)
    .map((part) => {
      if (part.startsWith('attr(')) return element.getAttribute(part.slice(5, -1)) ?? '';
      return part.startsWith('"') ? part.slice(1, -1).replace(/\\(?:([\da-f]{1,5}) ?|(.))/g, unescaped) : '';
    })
    .join('');
}

function matrixOf(style: CSSStyleDeclaration, rect: Rect): DOMMatrix {
  const [left, top] = style.transformOrigin.split(' ').map((length) => lengthOf(length));
  const [across, down] = splitValue(style.translate, ' ');
  const { e, f } = new DOMMatrix(style.transform.startsWith('matrix') ? style.transform : undefined);
  return new DOMMatrix()
    .translate(
      rect.x + left + e + lengthOf(across, rect.width),
      rect.y + top + f + lengthOf(down, rect.height),
    )
    .multiply(distortionOf(style))
    .translate(-rect.x - left, -rect.y - top);
}

function placeInFlow(
  isFirst: boolean,
  { width, height }: Size,
  margin: Insets,
  style: CSSStyleDeclaration,
  owner: Owner,
  { reading: { range }, space }: Scope,
): Point {
  const box = owner.contentBox();
  const { display, flexDirection, alignItems, justifyContent, placeItems, textAlign, columnGap } =
    owner.style;
  const isRow = display.includes('flex') && flexDirection.startsWith('row');
  range.selectNodeContents(owner.element);
  const rects = [...range.getClientRects()].filter((rect) => rect.width);
  const nearest = rects.at(isFirst ? 0 : -1);
  const neighbour = nearest && space.rectOf(nearest, () => height);
  const middle = { x: centerOf(box).x - width / 2, y: centerOf(box).y - height / 2 };

  if (!isRow && !style.display.startsWith('inline')) {
    const isCentred = placeItems.includes('center');
    const y = isFirst ? box.y + margin.top : box.y + box.height - height - margin.bottom;
    return { x: isCentred ? middle.x : box.x + margin.left, y: isCentred && !neighbour ? middle.y : y };
  }
  const isOnLeft = isFirst === (style.direction !== 'rtl');
  const y = isRow && alignItems !== 'center' ? box.y + margin.top : middle.y;
  if (!neighbour)
    return { x: (isRow ? justifyContent : textAlign) === 'center' ? middle.x : box.x + margin.left, y };
  const gap = isRow ? lengthOf(columnGap) : 0;
  const [start, end] = [box.x + margin.left, box.x + box.width - width - margin.right];
  const beside = isOnLeft
    ? neighbour.x - gap - margin.right - width
    : neighbour.x + neighbour.width + gap + margin.left;
  const x = isRow && justifyContent === 'space-between' ? (isOnLeft ? start : end) : beside;
  return { x, y: isRow ? y : centerOf(neighbour).y - height / 2 };
}
