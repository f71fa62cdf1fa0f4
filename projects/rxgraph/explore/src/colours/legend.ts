/** What blocks are coloured by. */
export type ColourValue = string | number | boolean;

/** `categories` gives each value a colour. `linear` and `log` divide numbers into the steps of a ramp. */
export type ColourScale = 'categories' | 'linear' | 'log';

/** A colour, and how many blocks have it. */
export interface ColourCount {
  /** A CSS colour. */
  readonly colour: string;
  /** Hidden blocks count too. */
  readonly count: number;
}

/** One category, or one step of a ramp. */
export interface LegendEntry extends ColourCount {
  /** The category, or the number that the step starts at. */
  readonly value: ColourValue;
  /** On a ramp, the number that the next step starts at. */
  readonly below?: number;
}

/** What the colours of a graph's blocks mean. */
export interface Legend {
  /** The `title` that `colourBy` was given. */
  readonly title: string | undefined;
  /** The scale in use. */
  readonly scale: ColourScale;
  /** The categories, the commonest first, or the steps in rising order. */
  readonly entries: readonly LegendEntry[];
  /** The rarest categories, which share one colour; `undefined` if each has its own. */
  readonly other: ColourCount | undefined;
  /** How many blocks have no value, and so keep their own colours. */
  readonly missing: number;
}
