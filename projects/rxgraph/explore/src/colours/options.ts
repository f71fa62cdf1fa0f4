import { GraphError } from 'rxgraph';
import { isObject, rgbaOf, show } from 'rxgraph/toolkit';
import type { ColourScale } from './legend';

/** How `colourBy` turns values into colours. */
export interface ColourOptions {
  /** The heading of the legend. */
  readonly title?: string;
  /** By default, values that are all numbers get a ramp, which is `log` if most are far below the largest. */
  readonly scale?: ColourScale;
  /** CSS colours for some categories, such as `{ failed: 'crimson' }`. With these the scale is `categories` by default. */
  readonly colours?: Readonly<Record<string, string>>;
}

export function checkColourArguments(valueOf: unknown, options: ColourOptions): void {
  const refuse = (name: string, value: unknown, mend: string) => {
    throw new GraphError('invalid-argument', `colourBy got ${show(value)} as ${name}. Give it ${mend}.`);
  };
  if (typeof valueOf !== 'function') refuse('its first argument', valueOf, 'a function of a block');
  if (typeof options !== 'object' || !options) refuse('its options', options, 'an object');
  const { scale = 'categories', colours = {} } = options;
  if (!['categories', 'linear', 'log'].includes(scale)) refuse('scale', scale, 'categories, linear or log');
  if (!isObject(colours)) refuse('colours', colours, 'an object with a CSS colour for each value');
  for (const [value, colour] of Object.entries(colours))
    if (!rgbaOf(colour)) refuse(`the colour of ${show(value)}`, colour, 'a CSS colour');
}
