import type { Block, CoreLayer, GraphCore } from 'rxgraph';
import { show } from 'rxgraph/toolkit';
import { Colouring } from './colouring';
import { addLegend } from './colours-of';
import type { ColourValue } from './legend';
import { checkColourArguments, type ColourOptions } from './options';

/**
 * A layer that colours each block by a value, with no edit. `coloursOf` and `colourLegend` say what the colours mean.
 *
 * @param valueOf Asked about every block at first, and then about one that is edited, or gains or loses a connection. A
 * block keeps its own colours if it gives `undefined`, `null`, `''` or a number that is not finite.
 */
export function colourBy<Meta = unknown>(
  valueOf: (block: Block<Meta>) => ColourValue | null | undefined,
  options: ColourOptions = {},
): CoreLayer<Meta> {
  checkColourArguments(valueOf, options);
  const isRamp = options.scale === 'linear' || options.scale === 'log';
  const colourings = new WeakMap<GraphCore<Meta>, Colouring<Meta>>();
  return {
    type: 'behavior',
    setup(graph) {
      const readValue = (block: Block<Meta>) =>
        graph.attempt(valueOf, 'the function given to colourBy', () => usable(valueOf(block), block, isRamp));
      const colouring = new Colouring(graph, readValue, options);
      colourings.set(graph, colouring);
      const subscription = graph.changes$.subscribe((change) => colouring.follow(change));
      subscription.add(addLegend(graph, colouring));
      subscription.add(() => colourings.delete(graph));
      return subscription;
    },
    attach({ graph, addDrawingSource, redraw }) {
      const colouring = colourings.get(graph) as Colouring<Meta>;
      addDrawingSource({ tintOf: ({ id }) => colouring.colourOf(id) });
      return colouring.changed$.subscribe(redraw);
    },
  };
}

function usable(value: unknown, { id }: Block, isRamp: boolean): ColourValue | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (!isRamp && (typeof value === 'string' || typeof value === 'boolean')) return value;
  const wanted = isRamp ? 'a number' : 'text, a number or a boolean';
  throw new TypeError(`it gave ${show(value)} for block ${show(id)}. Return ${wanted}.`);
}
