/** The fonts that PostScript and Java promise on every machine, as CSS that finds their like. */
const STANDARD_FAMILIES: readonly (readonly [RegExp, string | undefined])[] = [
  [/^(sans|sans[- ]?serif|dialog|)$/i, undefined],
  [/^times( new roman)?$/i, 'Times, "Times New Roman", serif'],
  [/^(helvetica|arial)$/i, 'Helvetica, Arial, sans-serif'],
  [/^courier( new)?$/i, 'Courier, "Courier New", monospace'],
  [/^(mono|monospaced?|dialoginput)$/i, 'monospace'],
  [/^serif$/i, 'serif'],
];

/** A font's name as a CSS `font-family`. A plain sans-serif gives `undefined`, which leaves the theme's. */
export function cssFamilyOf(name: string): string | undefined {
  const family = name
    .slice(0, 100)
    .replace(/[^\p{L}\p{N} ._-]/gu, '')
    .trim();
  const standard = STANDARD_FAMILIES.find(([pattern]) => pattern.test(family));
  if (standard) return standard[1];
  if (/mono|consol|courier|menlo|monaco|\bcode\b/i.test(family)) return `"${family}", monospace`;
  return /palatino|bookman|century|georgia|garamond|(?<!sans.)serif/i.test(family)
    ? `"${family}", serif`
    : `"${family}"`;
}

/** The first font of a CSS `font-family`, for formats that name only one. */
export function firstFamilyOf(css: string | undefined): string | undefined {
  return css?.split(',')[0].replace(/["']/g, '').trim() || undefined;
}
