import { type Insets, intersects, type Rect } from 'rxgraph/toolkit';
import { type Box, boxOf, insetBox } from './boxes';
import { clipToBox, clipToPath, overlapOf } from './clip-pieces';
import { insetsOf, visibleColour } from './css-values';
import { fade, type Piece, stack } from './pieces';
import type { Scope } from './scope';
import { distortionOf, transformed } from './space';
import { TextStyle } from './text-style';
import { meanColourOf } from './trace-background';
import { traceBox } from './trace-box';
import { traceControl } from './trace-controls';
import { traceMedia } from './trace-media';
import { type Owner, tracePseudo } from './trace-pseudo';
import { traceSvg } from './trace-svg';
import { traceText } from './trace-text';

/** Above the normal flow, and below `z-index: 1`. */
const POSITIONED = 0.5;
/** Stands for no limit, on an axis that `overflow` does not clip. */
const FAR = 1e5;
const HAS_OWN_CONTENT =
  /^(svg|img|canvas|video|audio|iframe|embed|object|input|textarea|select|progress|meter)$/;

/** An element and all that is inside it. */
function traceElement(element: Element, outer: Scope): Piece[] {
  const style = getComputedStyle(element);
  const { display, position } = style;
  if (display === 'none' || outer.reading.elementsLeft-- <= 0) return [];
  if (display === 'contents') return traceChildren(element, style, outer);
  const [opacity, distortion] = [Number(style.opacity), distortionOf(style)];
  const isAbsolute = position === 'absolute' || position === 'fixed';
  // `clip` lives on as the way to keep text for screen readers alone.
  if (!opacity || (isAbsolute && /^rect\((\dpx,? ?)+\)$/.test(style.getPropertyValue('clip')))) return [];
  if (position === 'fixed' && element.matches(':modal, :popover-open')) return [];

  let scope = isAbsolute
    ? { ...outer, visible: undefined, truncation: undefined, decoration: undefined }
    : outer;
  if (distortion)
    scope = { ...scope, space: scope.space.within(distortion), visible: undefined, truncation: undefined };
  const rect = scope.space.rectOf(element.getBoundingClientRect(), () => heightOf(element));
  if (scope.visible && rect.height && !intersects(rect, scope.visible)) return [];

  const { clipPath } = style;
  const isContext = opacity < 1 || !!distortion || clipPath !== 'none' || style.zIndex !== 'auto';
  const contains = position !== 'static' || style.transform !== 'none' || !!distortion;
  let pieces = traceContent(element, style, rect, scope, { isContext, contains });
  if (element.hasAttribute('data-rxg-name') && !outer.reading.name && !distortion) {
    outer.reading.name = rect;
    for (const piece of pieces) if (piece.item.type === 'text') piece.role = 'name';
  }
  if (clipPath !== 'none') pieces = clipToPath(pieces, clipPath, rect);
  if (distortion) pieces = transformed(pieces, distortion);
  if (opacity < 1) fade(pieces, opacity);
  return raised(pieces, style, isContext);
}

function heightOf(element: Element): number {
  return (element as Partial<HTMLElement>).offsetHeight ?? element.clientHeight;
}

/** Gives pieces the level and the freedom from clips that their element has. */
function raised(pieces: Piece[], { position, zIndex }: CSSStyleDeclaration, isContext: boolean): Piece[] {
  if (position === 'static' && !isContext) return pieces;
  const z = Number(zIndex) || POSITIONED;
  for (const piece of pieces) {
    if (isContext || !piece.z) piece.z = z;
    if (position === 'absolute' || position === 'fixed') piece.escapes = true;
  }
  return pieces;
}

/**
 * An element's own box, and its content over that.
 *
 * @param is Whether it is a stacking context, and whether it `contains` what is positioned absolutely.
 */
export function traceContent(
  element: Element,
  style: CSSStyleDeclaration,
  rect: Rect,
  outer: Scope,
  is: { readonly isContext: boolean; readonly contains: boolean },
): Piece[] {
  const borders = insetsOf(style.borderWidth);
  const [isVisible, isInline] = [style.visibility === 'visible', style.display === 'inline'];
  const paddingBox = () => insetBox(boxOf(rect, style.borderRadius), borders);
  const contentBox = () => insetBox(paddingBox(), insetsOf(style.padding));
  const own = isVisible ? traceFragments(element, style, isInline ? undefined : rect, borders, outer) : [];
  if (HAS_OWN_CONTENT.test(element.localName))
    return isVisible ? [...own, ...traceReplaced(element, style, contentBox(), outer)] : [];

  const clip = isInline || style.overflow === 'visible' ? undefined : clipOf(style, paddingBox());
  const owner = { element, style, contentBox };
  const scope = scopeInside(
    owner,
    outer,
    clip,
    is.contains ? insetBox(rect, borders) : outer.containingBlock,
  );
  const pseudo = (which: '::before' | '::after') => {
    const traced = tracePseudo(which, owner, scope);
    return traced ? raised(traced.pieces, traced.style, traced.style.zIndex !== 'auto') : [];
  };
  let inside = [...pseudo('::before'), ...traceChildren(element, style, scope), ...pseudo('::after')];
  if (is.contains) for (const piece of inside) piece.escapes = false;
  if (clip) inside = clipToBox(inside, clip);
  return [...own, ...(is.isContext ? stack(inside) : inside)];
}

/** With no `rect` it is inline, and has a box on each line that it runs over. */
function traceFragments(
  element: Element,
  style: CSSStyleDeclaration,
  rect: Rect | undefined,
  borders: Insets,
  { space }: Scope,
): Piece[] {
  if (rect) return traceBox(style, rect, borders);
  return [...element.getClientRects()].flatMap((fragment) =>
    traceBox(
      style,
      space.rectOf(fragment, () => heightOf(element)),
      borders,
    ),
  );
}

function traceReplaced(element: Element, style: CSSStyleDeclaration, box: Box, scope: Scope): Piece[] {
  const { x, y, width, height } = box;
  if (element.localName === 'svg')
    return width && height ? traceSvg(element as SVGSVGElement, { x, y, width, height }, scope.reading) : [];
  return (
    traceMedia(element, style, box) ?? traceControl(element, style, { x, y, width, height }, scope) ?? []
  );
}

function clipOf({ overflowX, overflowY }: CSSStyleDeclaration, box: Box): Box {
  if (overflowX === 'visible') return { x: -FAR, width: 2 * FAR, y: box.y, height: box.height };
  return overflowY === 'visible' ? { x: box.x, width: box.width, y: -FAR, height: 2 * FAR } : box;
}

function scopeInside(
  { element, style, contentBox }: Owner,
  outer: Scope,
  clip: Box | undefined,
  containingBlock: Rect,
): Scope {
  let { visible, truncation, decoration, textFill } = outer;
  if (style.display !== 'inline' && !truncation?.isClamp) truncation = undefined;
  if (clip) {
    visible = visible ? overlapOf(visible, clip) : clip;
    if (Number(style.webkitLineClamp) && element.scrollHeight > element.clientHeight + 2)
      truncation = { ...contentBox(), isClamp: true };
    else if (style.textOverflow === 'ellipsis' && !/flex|grid/.test(style.display))
      truncation = { ...contentBox(), isClamp: false };
  }
  const lines = style.textDecorationLine;
  if (lines !== 'none') decoration = { lines, colour: visibleColour(style.textDecorationColor) };
  if (style.backgroundClip === 'text') textFill = meanColourOf(style.backgroundImage);
  return { ...outer, containingBlock, visible, truncation, decoration, textFill };
}

function traceChildren(element: Element, style: CSSStyleDeclaration, scope: Scope): Piece[] {
  const pieces: Piece[] = [];
  let textStyle: TextStyle | undefined;
  for (const child of renderedChildrenOf(element)) {
    if (child.nodeType === child.ELEMENT_NODE) pieces.push(...traceElement(child as Element, scope));
    else if (
      child.nodeType === child.TEXT_NODE &&
      /\S/.test((child as Text).data) &&
      style.visibility === 'visible'
    )
      pieces.push(...traceText(child as Text, (textStyle ??= new TextStyle(style, scope)), scope));
  }
  return pieces;
}

function renderedChildrenOf(element: Element): Iterable<Node> {
  if (element.localName === 'details' && !element.hasAttribute('open'))
    return element.querySelectorAll(':scope > summary');
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length ? assigned : (element.shadowRoot ?? element).childNodes;
}
