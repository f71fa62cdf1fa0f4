import type { BlockStyle, ConnectionStyle, Dash, Font } from 'rxgraph';
import { TRANSPARENT } from '../parsed-graph/colours';
import { cssFamilyOf, firstFamilyOf } from '../parsed-graph/font-family';
import { numberOf, omitUndefined } from '../text/fields';

/** The declarations of a `style`, `linkStyle` or `classDef`. */
export type Css = ReadonlyMap<string, string>;

/** What the looks below take. The rest is warned of. */
export const KNOWN_PROPERTIES = new Set(
  'fill stroke color stroke-width stroke-dasharray opacity fill-opacity rx ry font-size font-weight font-style font-family text-align animation'.split(
    ' ',
  ),
);

/** Declarations are parted by commas, which a value may hold too: escaped, in brackets, or in a list of dashes. */
export function parseCss(text: string): Css {
  const css = new Map<string, string>();
  for (const declaration of text.split(/[,;](?=\s*[a-z-]+\s*:)/i)) {
    const colon = declaration.indexOf(':');
    const value = declaration
      .slice(colon + 1)
      .replaceAll('\\,', ',')
      .replace('!important', '')
      .trim();
    if (colon > 0) css.set(declaration.slice(0, colon).trim().toLowerCase(), value.replace(/[,;]$/, ''));
  }
  return css;
}

/** Only a colour passes, so that no `url()` does. */
function colourOf(value: string | undefined): string | undefined {
  if (value === 'none') return TRANSPARENT;
  return /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\w\s.,%/-]*\))$/i.test(value ?? '') ? value : undefined;
}

function amountOf(value: string | undefined, most: number): number | undefined {
  const [, number, unit] = /^([\d.]+)\s*(px|pt|r?em|%)?$/.exec(value ?? '') ?? [];
  const amount =
    (numberOf(number) ?? NaN) * (unit === 'pt' ? 4 / 3 : unit === '%' ? 0.14 : unit?.endsWith('em') ? 14 : 1);
  return amount >= 0 && amount <= most ? amount : undefined;
}

function dashOf(value: string | undefined): Dash | undefined {
  const lengths = value?.split(/[\s,]+/, 8).map((length) => amountOf(length, 1000) ?? 0);
  return lengths && (lengths.some(Boolean) ? lengths : 'solid');
}

function fontOf(css: Css): Font {
  const weight = css.get('font-weight');
  return {
    fontSize: amountOf(css.get('font-size'), 1000) || undefined,
    fontWeight: weight === 'bold' ? 700 : weight === 'normal' ? 400 : amountOf(weight, 1000) || undefined,
    fontStyle: css.get('font-style') === 'italic' ? 'italic' : undefined,
    fontFamily: cssFamilyOf(firstFamilyOf(css.get('font-family')) ?? ''),
  };
}

export function blockStyleFrom(css: Css): BlockStyle {
  return omitUndefined({
    fill: numberOf(css.get('fill-opacity')) === 0 ? TRANSPARENT : colourOf(css.get('fill')),
    stroke: colourOf(css.get('stroke')),
    text: colourOf(css.get('color')),
    borderWidth: amountOf(css.get('stroke-width'), 1000),
    dash: dashOf(css.get('stroke-dasharray')),
    opacity: amountOf(css.get('opacity'), 1),
    radius: amountOf(css.get('rx') ?? css.get('ry'), 1000),
    align: (['left', 'center', 'right'] as const).find((align) => align === css.get('text-align')),
    ...fontOf(css),
  });
}

export function lineStyleFrom(css: Css): ConnectionStyle {
  const width = amountOf(css.get('stroke-width'), 1000);
  return omitUndefined({
    stroke: colourOf(css.get('stroke')),
    text: colourOf(css.get('color')),
    width: width || undefined,
    dash: dashOf(css.get('stroke-dasharray')),
    opacity: width === 0 ? 0 : amountOf(css.get('opacity'), 1),
    animated: css.has('animation') || undefined,
    ...fontOf(css),
  });
}
