import { GraphError } from 'rxgraph';
import { seeded } from '../../src/graph.fixture';
import { open } from './io.fixture';

/** Opens seeded damaged copies of the samples, and lists those that end in neither a result nor a `GraphError`. */
export async function crashesOf(samples, pieces, count, options) {
  const crashes = [];
  for (let seed = 1; seed <= count; seed++) {
    const random = seeded(seed);
    let text = samples[seed % samples.length];
    for (let edits = 1 + random(4); edits > 0; edits--) {
      const at = random(text.length);
      const piece = random(4) ? pieces[random(pieces.length)] : text.slice(random(text.length)).slice(0, 20);
      text = text.slice(0, at) + piece + text.slice(at + random(3) * random(5));
    }
    await open(text, options).catch((error) => error instanceof GraphError || crashes.push([text, error]));
  }
  return crashes;
}
