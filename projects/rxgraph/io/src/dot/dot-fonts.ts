import type { Font } from 'rxgraph';
import { CappedMap, clamp } from 'rxgraph/toolkit';
import { cssFamilyOf, firstFamilyOf } from '../parsed-graph/font-family';
import { numberOf } from '../text/fields';

/** The words after a family's name: PostScript's `Times-BoldItalic`, Pango's `Arial Bold` and fontconfig's `Arial:bold`. */
const VARIANTS =
  /(?:[-\s:]+(?:semibold|bold|demi|italic|oblique|light|medium|regular|book|(?<!new )roman)+)+$/i;

const namedFonts = /* @__PURE__ */ new CappedMap<string, Font>(64);

function fontNamed(name: string): Font {
  const first = name.split(',')[0].trim();
  const variants = VARIANTS.exec(first)?.[0] ?? '';
  return {
    fontFamily: cssFamilyOf(first.slice(0, first.length - variants.length)),
    ...(/bold|demi/i.test(variants) && { fontWeight: 700 }),
    ...(/italic|oblique/i.test(variants) && { fontStyle: 'italic' }),
  };
}

/** The font of a `fontname` and a `fontsize`. Only the fields that they set are there. */
export function fontOf(name: string | undefined, size: string | undefined): Font {
  const font = name ? namedFonts.ensure(name.slice(0, 100), fontNamed) : {};
  const points = numberOf(size);
  return points === undefined ? font : { fontSize: clamp(points, 1, 1000), ...font };
}

/** The `fontname` for a font, or `undefined` for the theme's in its plain form. */
export function fontNameOf({ fontFamily, fontWeight = 400, fontStyle }: Font): string | undefined {
  const [bold, isItalic] = [fontWeight >= 600 ? 'Bold' : '', fontStyle === 'italic'];
  const family = firstFamilyOf(fontFamily) ?? (bold || isItalic ? 'Helvetica' : undefined);
  if (family === 'Times') return `Times-${bold + (isItalic ? 'Italic' : '') || 'Roman'}`;
  const isPostScript = family === 'Helvetica' || family === 'Courier';
  const parts = isPostScript
    ? [family, bold + (isItalic ? 'Oblique' : '')]
    : [family, bold, isItalic && 'Italic'];
  return parts.filter(Boolean).join(isPostScript ? '-' : ' ') || undefined;
}
