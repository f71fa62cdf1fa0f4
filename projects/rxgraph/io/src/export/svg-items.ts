import type {
  DrawingItem,
  FillAndStroke,
  Gradient,
  GroupItem,
  ImageItem,
  PathItem,
  Rect,
  RectItem,
  TextItem,
} from 'rxgraph';
import { hexColour, inflate, roundedRectPath } from 'rxgraph/toolkit';
import { type Attributes, tag, xmlText } from '../writing/xml-text';

export const round = (number: number): number => Number(number.toFixed(2));
export const boxOf = ({ x, y, width, height }: Rect): Rect => ({
  x: round(x),
  y: round(y),
  width: round(width),
  height: round(height),
});

/** Attributes for a colour. Nothing else is allowed there: `url()` could make the viewer fetch. */
export function colourAttributes(
  given: string | undefined,
  name: string,
  opacityName = `${name}-opacity`,
): Attributes {
  const isColour = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl|hwb|oklch|oklab|lab|lch|color)a?\([\w\s.,%/-]*\))$/i.test(
    given ?? '',
  );
  const hex = hexColour(given);
  return {
    [name]: hex?.slice(0, 7) ?? (isColour ? given : 'none'),
    [opacityName]: hex?.length === 9 ? round(parseInt(hex.slice(7), 16) / 255) : undefined,
  };
}

/** Writes the items of drawings as SVG elements, and collects the gradients and clips that they refer to. */
export class SvgItems {
  private readonly ids = new Map<string, string>();
  private readonly definitions: string[] = [];

  /** @param fontFamily The one that the document sets for all its text. */
  constructor(private readonly fontFamily: string) {}

  /** A `defs` element for all that has been written so far, if any is needed. */
  get defs(): string | undefined {
    return this.definitions.length ? tag('defs', {}, ...this.definitions) : undefined;
  }

  write(items: readonly DrawingItem[]): string {
    return items.map((item) => this.element(item)).join('');
  }

  private element(item: DrawingItem): string {
    switch (item.type) {
      case 'rect':
        return this.rect(item);
      case 'path':
        return this.path(item);
      case 'text':
        return this.text(item);
      case 'image':
        return this.image(item);
      case 'group':
        return this.group(item);
    }
  }

  private rect(item: RectItem): string {
    const inset = item.stroke ? (item.strokeWidth ?? 1) / 2 : 0;
    const box = boxOf(inflate(item, -Math.min(inset, item.width / 2, item.height / 2)));
    // A rectangle that is all border, such as a rule between cells, has no area left, and SVG would not draw it.
    if (item.stroke && !box.width !== !box.height)
      return tag('path', { d: `M${box.x} ${box.y}l${box.width} ${box.height}`, ...this.paint(item) });
    const inner = (radius: number) => round(Math.max(radius - inset, 0));
    const { radius = 0 } = item;
    if (typeof radius !== 'number')
      return tag('path', { d: roundedRectPath(box, radius.map(inner)), ...this.paint(item) });
    return tag('rect', {
      ...box,
      rx: Math.min(inner(radius), box.width / 2, box.height / 2) || undefined,
      ...this.paint(item),
    });
  }

  private path(item: PathItem): string {
    const { path, fillRule, lineCap, lineJoin, stroke } = item;
    return tag('path', {
      d: path.replace(/\d*\.\d{6,}(?![\d.e])/g, (number) => Number(number).toFixed(3)),
      ...this.paint(item),
      'fill-rule': fillRule,
      'stroke-linecap': stroke && lineCap,
      'stroke-linejoin': stroke && lineJoin,
    });
  }

  private text(item: TextItem): string {
    const { text, x, y, width, height, fontSize = 14, fontFamily, align = 'left', direction } = item;
    const isReversed = direction === 'rtl';
    const attributes = {
      x: round(x + width * (align === 'left' ? 0 : align === 'center' ? 0.5 : 1)),
      y: round(y + height / 2 + fontSize * 0.35),
      'font-size': round(fontSize),
      'font-weight': item.fontWeight === 400 ? undefined : item.fontWeight,
      'font-style': item.fontStyle === 'italic' ? 'italic' : undefined,
      'font-family':
        fontFamily && fontFamily !== this.fontFamily ? `${fontFamily}, ${this.fontFamily}` : undefined,
      'letter-spacing': item.letterSpacing ? round(item.letterSpacing) : undefined,
      // In right-to-left text it is the end that is on the left.
      'text-anchor': align === 'center' ? 'middle' : (align === 'left') === isReversed ? 'end' : undefined,
      direction: isReversed ? direction : undefined,
      'xml:space': /^ | {2}| $/.test(text) ? 'preserve' : undefined,
      ...colourAttributes(item.fill, 'fill'),
      opacity: item.opacity,
    };
    return text ? tag('text', attributes, xmlText(text)) : '';
  }

  private image(item: ImageItem): string {
    const { src, fit = 'contain', radius, opacity } = item;
    if (/^\s*(?!https?:|data:image\/)[\w+.-]+:/i.test(src.replace(/[\t\n\r]/g, ''))) return '';
    return tag('image', {
      ...boxOf(item),
      href: src,
      preserveAspectRatio: { contain: undefined, cover: 'xMidYMid slice', fill: 'none' }[fit],
      'clip-path': radius ? this.clip(roundedRectPath(boxOf(item), radius)) : undefined,
      opacity,
    });
  }

  private group({ items, transform, clip, opacity }: GroupItem): string {
    const matrix = transform && `matrix(${transform.map((number) => Number(number.toFixed(4))).join(' ')})`;
    return tag('g', { transform: matrix, 'clip-path': clip && this.clip(clip), opacity }, this.write(items));
  }

  private paint({ fill, stroke, strokeWidth, dash, opacity }: FillAndStroke): Attributes {
    return {
      ...(typeof fill === 'object' ? { fill: this.gradient(fill) } : colourAttributes(fill, 'fill')),
      ...(stroke && {
        ...colourAttributes(stroke, 'stroke'),
        'stroke-width': strokeWidth === undefined ? undefined : round(strokeWidth),
        'stroke-dasharray': dash?.map(round).join(' '),
      }),
      opacity: opacity === 1 ? undefined : opacity,
    };
  }

  private gradient({ from, to, stops }: Gradient): string {
    const line = {
      gradientUnits: 'userSpaceOnUse',
      x1: round(from.x),
      y1: round(from.y),
      x2: round(to.x),
      y2: round(to.y),
    };
    const content = stops.map(([offset, colour]) =>
      tag('stop', { offset, ...colourAttributes(colour, 'stop-color', 'stop-opacity') }),
    );
    return this.define('linearGradient', line, content.join(''));
  }

  private clip(path: string): string {
    return this.define('clipPath', {}, tag('path', { d: path }));
  }

  /** The id follows from the content, so that two pictures in one page cannot take each other's definitions. */
  private define(name: string, attributes: Attributes, content: string): string {
    const key = tag(name, attributes, content);
    let id = this.ids.get(key);
    if (!id) {
      let hash = 0;
      for (let i = 0; i < key.length; i++) hash = (Math.imul(hash, 31) + key.charCodeAt(i)) >>> 0;
      this.ids.set(key, (id = `rxg-${hash.toString(36)}-${this.ids.size}`));
      this.definitions.push(tag(name, { id, ...attributes }, content));
    }
    return `url(#${id})`;
  }
}
