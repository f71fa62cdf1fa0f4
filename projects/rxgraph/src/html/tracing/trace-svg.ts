import { type Rect, roundedRectPath } from 'rxgraph/toolkit';
import type { DrawingItem, PathItem, TextItem } from '../../model/drawing';
import { argumentsOf, lengthOf, visibleColour } from './css-values';
import type { Piece } from './pieces';
import type { Reading } from './scope';

/** Gives the value of a property that an element passes down. */
type Inherited = (property: string) => string;

/** `use` elements may refer to each other in a ring. */
const MAX_DEPTH = 16;

/** An inline `svg` whose content box is `rect`. */
export function traceSvg(svg: SVGSVGElement, rect: Rect, reading: Reading): Piece[] {
  const items = [...svg.children].flatMap((child) => itemsOf(child, reading, 0));
  return items.length ? [{ item: grouped(items, viewBoxMatrix(svg, rect)), bounds: rect }] : [];
}

function grouped(items: DrawingItem[], { a, b, c, d, e, f }: DOMMatrix): DrawingItem {
  return { type: 'group', items, transform: [a, b, c, d, e, f] };
}

function viewBoxMatrix(element: SVGSVGElement | SVGSymbolElement, rect: Rect): DOMMatrix {
  const box = element.viewBox.baseVal as DOMRect | null;
  if (!box?.width || !box.height) return new DOMMatrix().translate(rect.x, rect.y);
  const fit = element.getAttribute('preserveAspectRatio') ?? '';
  let [x, y] = [rect.width / box.width, rect.height / box.height];
  if (fit !== 'none') x = y = fit.includes('slice') ? Math.max(x, y) : Math.min(x, y);
  const share = (axis: string) => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5);
  const left = rect.x + (rect.width - box.width * x) * share('x') - box.x * x;
  const top = rect.y + (rect.height - box.height * y) * share('Y') - box.y * y;
  return new DOMMatrix([x, 0, 0, y, left, top]);
}

/** @param used Inside a `use`, what that passes down. Computed styles there are those of the original's place. */
function itemsOf(element: Element, reading: Reading, depth: number, used?: Inherited): DrawingItem[] {
  const isDrawn = /^(g|a|svg|use|text|path|rect|circle|ellipse|line|polyline|polygon)$/.test(
    element.localName,
  );
  if (!isDrawn || depth > MAX_DEPTH || reading.elementsLeft-- <= 0) return [];
  const style = getComputedStyle(element);
  if (style.display === 'none') return [];
  const valueOf = valuesOf(element, style, used);
  const inside = (parent: Element, passed?: Inherited) =>
    [...parent.children].flatMap((child) => itemsOf(child, reading, depth + 1, passed));
  let items: DrawingItem[];
  if (element.localName === 'use') {
    const use = element as SVGUseElement;
    const target = referenced(use, use.href.baseVal);
    const area = viewportOf(use);
    if (target && /^(symbol|svg)$/.test(target.localName)) {
      const content = inside(target, valuesOf(target, getComputedStyle(target), valueOf));
      items = [grouped(content, viewBoxMatrix(target as SVGSymbolElement, area))];
    } else {
      const content = target ? itemsOf(target, reading, depth + 1, valueOf) : [];
      items = [grouped(content, new DOMMatrix().translate(area.x, area.y))];
    }
  } else if (element.localName === 'svg') {
    const svg = element as SVGSVGElement;
    items = [grouped(inside(svg, used && valueOf), viewBoxMatrix(svg, viewportOf(svg)))];
  } else if (/^[ga]$/.test(element.localName)) {
    items = inside(element, used && valueOf);
  } else if (valueOf('visibility') !== 'visible') {
    return [];
  } else {
    items =
      element.localName === 'text' ? textOf(element as SVGTextElement, valueOf) : shapeOf(element, valueOf);
  }
  const [matrix, opacity] = [transformOf(element as SVGGraphicsElement, style), Number(style.opacity)];
  if (matrix) items = [grouped(items, matrix)];
  return opacity < 1 ? [{ type: 'group', items, opacity }] : items;
}

function valuesOf(element: Element, style: CSSStyleDeclaration, used: Inherited | undefined): Inherited {
  if (!used || !element.parentElement) return (property) => style.getPropertyValue(property);
  const parent = getComputedStyle(element.parentElement);
  return (property) => {
    const given = element.getAttribute(property);
    if (given?.toLowerCase() === 'currentcolor') return 'currentcolor';
    const value = style.getPropertyValue(property);
    return given || value !== parent.getPropertyValue(property) ? value : used(property);
  };
}

function referenced(from: Element, address: string): Element | null {
  const id = /#([^"]+)/.exec(address)?.[1];
  return id ? (from.getRootNode() as Document).getElementById(id) : null;
}

function viewportOf({ x, y, width, height, ownerSVGElement: owner }: SVGUseElement | SVGSVGElement): Rect {
  const whole = owner?.viewBox.baseVal;
  return {
    x: x.baseVal.value,
    y: y.baseVal.value,
    width: width.baseVal.value || (whole?.width ?? 0) || (owner?.clientWidth ?? 0),
    height: height.baseVal.value || (whole?.height ?? 0) || (owner?.clientHeight ?? 0),
  };
}

function transformOf(element: SVGGraphicsElement, style: CSSStyleDeclaration): DOMMatrix | undefined {
  if (style.transform.startsWith('matrix')) {
    const corner = style.transformBox === 'fill-box' ? element.getBBox() : { x: 0, y: 0 };
    const [left, top] = style.transformOrigin.split(' ').map((length) => lengthOf(length));
    const [x, y] = [corner.x + left, corner.y + top];
    return new DOMMatrix().translate(x, y).multiply(new DOMMatrix(style.transform)).translate(-x, -y);
  }
  if (!element.hasAttribute('transform')) return undefined;
  return Array.from(element.transform.baseVal).reduce(
    (all, { matrix }) => all.multiply(matrix),
    new DOMMatrix(),
  );
}

/** A gradient is drawn in the colour of its middle stop. */
function colourOf(element: Element, property: 'fill' | 'stroke', valueOf: Inherited): string | undefined {
  const paint = valueOf(property);
  if (!paint.startsWith('url('))
    return visibleColour(/^currentcolor$/i.test(paint) ? valueOf('color') : paint);
  const stops = referenced(element, argumentsOf(paint))?.querySelectorAll('stop');
  return stops?.length ? visibleColour(getComputedStyle(stops[stops.length >> 1]).stopColor) : undefined;
}

function shapeOf(element: Element, valueOf: Inherited): PathItem[] {
  const path = pathOf(element);
  if (!path) return [];
  const [fill, stroke] = [colourOf(element, 'fill', valueOf), colourOf(element, 'stroke', valueOf)];
  const filled = fill && {
    fill,
    fillRule: valueOf('fill-rule') as PathItem['fillRule'],
    opacity: Number(valueOf('fill-opacity')),
  };
  const stroked = stroke && {
    stroke,
    strokeWidth: lengthOf(valueOf('stroke-width')),
    lineCap: valueOf('stroke-linecap') as PathItem['lineCap'],
    lineJoin: valueOf('stroke-linejoin') as PathItem['lineJoin'],
    dash: dashOf(element as SVGGeometryElement, valueOf),
    opacity: Number(valueOf('stroke-opacity')),
  };
  const paints =
    filled && stroked && filled.opacity === stroked.opacity ? [{ ...filled, ...stroked }] : [filled, stroked];
  return paints.flatMap((paint) =>
    paint ? { type: 'path', path, ...paint, opacity: paint.opacity < 1 ? paint.opacity : undefined } : [],
  );
}

/** Drawings have no dash offset, so the pattern itself is rotated. Progress rings depend on that. */
function dashOf(element: SVGGeometryElement, valueOf: Inherited): number[] | undefined {
  const given = valueOf('stroke-dasharray');
  if (given === 'none') return undefined;
  const unit = element.pathLength.baseVal ? element.getTotalLength() / element.pathLength.baseVal : 1;
  const lengths = given.split(',').map((length) => lengthOf(length) * unit);
  const pattern = lengths.length % 2 ? [...lengths, ...lengths] : lengths;
  const period = pattern.reduce((sum, length) => sum + length, 0);
  if (!(period > 0)) return undefined;
  let offset = (((lengthOf(valueOf('stroke-dashoffset')) * unit) % period) + period) % period;
  if (!offset) return pattern;
  let at = 0;
  while (at < pattern.length - 1 && offset >= pattern[at]) offset -= pattern[at++];
  const rotated = [pattern[at] - offset, ...pattern.slice(at + 1), ...pattern.slice(0, at), offset];
  return at % 2 ? [0, ...rotated] : [...rotated, 0];
}

function pathOf(element: Element): string | null {
  const length = (name: string) => (element[name as never] as SVGAnimatedLength).baseVal.value;
  switch (element.localName) {
    case 'rect': {
      const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(length);
      return width && height ? roundedRectPath({ x, y, width, height }, length('rx') || length('ry')) : null;
    }
    case 'circle':
    case 'ellipse': {
      const [x, y] = (element.localName === 'circle' ? ['r', 'r'] : ['rx', 'ry']).map(length);
      // Clockwise from the right, where SVG starts the dashes.
      return `M${length('cx') + x} ${length('cy')}a${x} ${y} 0 1 1 ${-2 * x} 0a${x} ${y} 0 1 1 ${2 * x} 0z`;
    }
    case 'line':
      return `M${length('x1')} ${length('y1')}L${length('x2')} ${length('y2')}`;
    case 'path':
      return element.getAttribute('d');
    default: {
      const points = element.getAttribute('points')?.trim();
      return points ? `M${points}${element.localName === 'polygon' ? 'z' : ''}` : null;
    }
  }
}

function textOf(element: SVGTextElement, valueOf: Inherited): TextItem[] {
  const [text, fill] = [element.textContent.replace(/\s+/g, ' ').trim(), colourOf(element, 'fill', valueOf)];
  if (!text || !fill) return [];
  const { x, y, width, height } = element.getBBox();
  const font = {
    fontSize: lengthOf(valueOf('font-size')),
    fontWeight: Number(valueOf('font-weight')),
    fontFamily: valueOf('font-family'),
  };
  return [{ type: 'text', text, x, y, width, height, ...font, fill, align: 'center', overflows: true }];
}
