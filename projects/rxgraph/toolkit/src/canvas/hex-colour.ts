/** `#rrggbb` or `#rrggbbaa` for a colour in hex or `rgb()`, which is what other tools can all read. */
export function hexColour(colour: string | undefined): string | undefined {
  if (/^#([\da-f]{6}|[\da-f]{8})$/i.test(colour ?? '')) return colour;
  if (/^#[\da-f]{3,4}$/i.test(colour ?? '')) return colour?.replace(/[^#]/g, '$&$&');
  const parts = /^rgba?\(([\d\s.,/]+)\)$/i
    .exec(colour ?? '')?.[1]
    .trim()
    .split(/[\s,/]+/)
    .map(Number);
  if (!parts || parts.length < 3) return undefined;
  return `#${parts
    .slice(0, 4)
    .map((part, i) =>
      Math.min(Math.round(i === 3 ? part * 255 : part), 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}
