import { seeded } from '../../../src/graph.fixture';
import { optimalRanks } from './network-simplex';

function resultOf(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

describe('optimalRanks', () => {
  it('finds what trying every ranking finds, on small random graphs', () => {
    const random = seeded(1);
    for (let round = 0; round < 150; round++) {
      const nodeCount = 2 + random(4);
      const arcs = Array.from({ length: nodeCount - 1 + random(5) }, (_, i) => {
        const head = i < nodeCount - 1 ? i + 1 : 1 + random(nodeCount - 1);
        return { tail: random(head), head, length: random(3), weight: random(4) };
      });
      const costOf = (ranks) =>
        arcs.reduce(
          (sum, { tail, head, length, weight }) =>
            sum + (ranks[head] - ranks[tail] < length ? Infinity : weight * (ranks[head] - ranks[tail])),
          0,
        );
      let least = Infinity;
      for (let code = 0; code < 9 ** (nodeCount - 1); code++)
        least = Math.min(least, costOf([0, ...code.toString(9).padStart(nodeCount - 1, '0')].map(Number)));

      const [tails, heads, lengths, weights] = ['tail', 'head', 'length', 'weight'].map((field) =>
        Int32Array.from(arcs, (arc) => arc[field]),
      );
      expect(costOf(resultOf(optimalRanks({ nodeCount, tails, heads, lengths, weights }, 1e6))))
        .withContext(JSON.stringify(arcs))
        .toBe(least);
    }
  });
});
