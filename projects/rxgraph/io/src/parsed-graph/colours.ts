export const TRANSPARENT = '#00000000';
/** Stands for black where a style cannot ask for a colour of the theme. It shows on light and dark alike. */
export const NEUTRAL = '#7d8799';

/** Black is what tools write when nobody chose a colour, and it would vanish on a dark theme. */
export const unlessBlack = (colour: string | undefined) =>
  /^(#000(000)?|black)$/i.test(colour ?? '') ? undefined : colour;

export const isTransparent = (colour: string | undefined) =>
  /^(transparent|#[\da-f]{6}00)$/i.test(colour ?? '');
