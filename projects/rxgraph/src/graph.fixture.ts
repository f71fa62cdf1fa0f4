import { TestScheduler } from 'rxjs/testing';

export const block = (id, x = 0, y = 0, more = {}) => ({ id, x, y, width: 100, height: 60, ...more });

export const link = (source, target, more = {}) => ({
  id: `${source}>${target}`,
  sourceBlockId: source,
  targetBlockId: target,
  ...more,
});

export const idsOf = (entities) => entities.map(({ id }) => id);

/** An array that fills with what a stream emits. */
export function collect(stream$, pick = (value) => value) {
  const values = [];
  stream$.subscribe((value) => values.push(pick(value)));
  return values;
}

export const detailsOf = (graph, name) => collect(graph.on(name), ({ detail }) => detail);

export function marbles(test) {
  new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(test);
}

/** Expects a `GraphError` with this code, whose message holds each of the words. */
export function expectGraphError(run, code, ...words) {
  let error;
  try {
    run();
  } catch (thrown) {
    error = thrown;
  }
  expect(error?.name).toBe('GraphError');
  expect(error?.code).toBe(code);
  for (const word of words) expect(error?.message).toContain(word);
}

/** Whole numbers from 0 up to, but not including, the argument. */
export function seeded(seed) {
  let state = seed * 7919 + 1;
  return (below) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * below);
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
