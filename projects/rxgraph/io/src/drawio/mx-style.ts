import type { Dash, Font } from 'rxgraph';
import { clamp, hexColour } from 'rxgraph/toolkit';
import { cssFamilyOf } from '../parsed-graph/font-family';
import { numberOf } from '../text/fields';

const BARE = 'fillColor=none;strokeColor=none';
const BELOW = 'verticalLabelPosition=bottom;verticalAlign=top';

/** The styles of draw.io's stylesheet, which a cell takes by naming them. */
const NAMED_STYLES = new Map([
  ['text', `shape=text;${BARE};align=left;verticalAlign=top`],
  ['edgeLabel', `shape=text;${BARE};fontSize=11`],
  ['group', `${BARE};verticalAlign=top`],
  ['label', 'fontStyle=1;align=left;rounded=1'],
  ['icon', `rounded=1;${BELOW}`],
  ['image', `shape=image;${BELOW}`],
  ['swimlane', 'shape=swimlane;fontStyle=1;startSize=23'],
  ['line', 'shape=line;strokeWidth=4'],
  ...['ellipse', 'rhombus', 'triangle'].map((shape) => [shape, `shape=${shape}`] as const),
  ...Object.entries({
    blue: ['#dae8fc', '#6c8ebf'],
    green: ['#d5e8d4', '#82b366'],
    yellow: ['#fff2cc', '#d6b656'],
    orange: ['#ffcd28', '#d79b00'],
    red: ['#f8cecc', '#b85450'],
    pink: ['#e6d0de', '#996185'],
    purple: ['#e1d5e7', '#9673a6'],
    gray: ['#f5f5f5', '#666666'],
    turquoise: ['#d5e8d4', '#6a9153'],
  }).map(([name, [fill, stroke]]) => [name, `fillColor=${fill};strokeColor=${stroke}`] as const),
]);

/** Marks an exported group, since a container with nothing in it is otherwise read as a block. */
export const GROUP_KEY = 'rxgraphGroup';

/** The bits of `fontStyle`. */
export const [BOLD, ITALIC] = [1, 2];

/** A cell's `style` attribute: names of styles and `key=value` pairs, of which later ones win. */
export class MxStyle {
  private readonly values = new Map<string, string>();

  constructor(text: string) {
    this.add(text);
  }

  get(key: string): string | undefined {
    return this.values.get(key);
  }

  number(key: string): number | undefined {
    return numberOf(this.get(key));
  }

  isOn(key: string, byDefault = false): boolean {
    const value = this.get(key);
    return value === undefined ? byDefault : value === '1' || value === 'true';
  }

  /** A CSS colour, `none`, or `undefined` for the default. Of a pair for light and dark themes, the light one. */
  colour(key: string): string | undefined {
    const value = this.get(key);
    return cssColourOf(value === 'strokeColor' || value === 'fillColor' ? this.get(value) : value);
  }

  /** From 0 to 1, where draw.io has a percentage. Full opacity gives `undefined`. */
  opacity(key: string): number | undefined {
    const percent = this.number(key) ?? 100;
    return percent < 100 ? Math.max(percent, 0) / 100 : undefined;
  }

  /** The default width gives `undefined`, which leaves the graph's. */
  get strokeWidth(): number | undefined {
    const width = this.number('strokeWidth') ?? 1;
    return width === 1 ? undefined : clamp(width, 0, 1000);
  }

  get dash(): Extract<Dash, 'dashed' | 'dotted'> | undefined {
    if (!this.isOn('dashed')) return undefined;
    return parseFloat(this.get('dashPattern') ?? '') <= 1 ? 'dotted' : 'dashed';
  }

  font(defaultSize: number): Font & { fontSize: number } {
    const bits = this.number('fontStyle') ?? 0;
    return {
      fontSize: clamp(this.number('fontSize') ?? defaultSize, 1, 1000),
      fontWeight: bits & BOLD ? 700 : 400,
      fontStyle: bits & ITALIC ? 'italic' : undefined,
      fontFamily: cssFamilyOf(this.get('fontFamily')?.split(',')[0] ?? ''),
    };
  }

  private add(text: string): void {
    for (const entry of text.split(';')) {
      const at = entry.indexOf('=');
      const named = at < 0 && NAMED_STYLES.get(entry.trim().replace(/^plain-/, ''));
      if (named) this.add(named);
      else if (at > 0) this.values.set(entry.slice(0, at).trim(), entry.slice(at + 1).trim());
    }
  }
}

export function cssColourOf(value = ''): string | undefined {
  const colour = /^(?:light-dark\(\s*)?(#[\da-f]{3,8}|rgba?\([\d\s.,]+\)|[a-z]+(?![\w(-]))/i.exec(value)?.[1];
  if (!colour || /^(default|inherit|initial|swimlane|indicated|\w+Color)$/i.test(colour)) return undefined;
  if (colour === 'transparent') return 'none';
  // draw.io also takes hex digits with no sign before them.
  return hexColour(/^[\da-f]{6}$/i.test(colour) ? `#${colour}` : colour) ?? colour;
}

export const unlessNone = (colour: string | undefined) => (colour === 'none' ? undefined : colour);

/** A colour at an opacity from 0 to 1. One that is not in hex is left as it is. */
export function withOpacity(colour: string | undefined, opacity: number | undefined): string | undefined {
  if (opacity === undefined || !/^#[\da-f]{6}$/i.test(colour ?? '')) return colour;
  return `${colour}${Math.round(opacity * 255)
    .toString(16)
    .padStart(2, '0')}`;
}
