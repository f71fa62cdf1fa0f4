import { Graph } from 'rxgraph';
import { block, expectGraphError, link } from '../../../src/graph.fixture';
import { isolate } from '../isolate/isolate';
import { highlightLineage } from './highlight-lineage';

const anchors = ['in:p', 'in:q', 'out:p', 'out:q'].map((id) => ({ id, type: id[0] === 'i' ? 'IN' : 'OUT' }));
const wire = (source, column, target) =>
  link(source, target, {
    id: source + column + target,
    sourceAnchorId: `out:${column}`,
    targetAnchorId: `in:${column}`,
  });
const lineage = (_, input) => (input.startsWith('in') ? [input.replace('in', 'out')] : []);
/** The column p runs from a through b to c, and q from a and x through b to d. */
const tables = () =>
  new Graph({
    blocks: [...'abcdx'].map((id, i) => block(id, i * 300, 0, { anchors })),
    connections: [
      wire('a', 'p', 'b'),
      wire('b', 'p', 'c'),
      wire('a', 'q', 'b'),
      wire('x', 'q', 'b'),
      wire('b', 'q', 'd'),
    ],
  });
const listed = (subset) => subset && [[...subset.blocks].sort().join(''), [...subset.connections].sort()];
const P = ['abc', ['apb', 'bpc']];

describe('following an anchor', () => {
  it('highlights one column, from its start, its middle or its end', () => {
    const graph = tables();
    for (const [blockId, anchorId] of [
      ['a', 'out:p'],
      ['b', 'in:p'],
      ['b', 'out:p'],
      ['c', 'in:p'],
    ]) {
      highlightLineage(graph, { around: [{ blockId, anchorId }], lineage });
      expect(listed(graph.highlight.lit)).toEqual(P);
    }
  });

  it('follows whole blocks after the first step when there is no function', () => {
    const graph = tables();
    highlightLineage(graph, { around: [{ blockId: 'a', anchorId: 'out:p' }], downstream: 2 });
    expect(listed(graph.highlight.lit)).toEqual(['abcd', ['apb', 'bpc', 'bqd']]);
  });

  it('follows edits until it is ended, and leaves a later highlight alone', () => {
    const graph = tables();
    const options = { around: [{ blockId: 'a', anchorId: 'out:p' }], lineage };
    const first = highlightLineage(graph, options);
    graph.connections.add(wire('c', 'p', 'x'));
    expect(listed(graph.highlight.lit)[0]).toBe('abcx');
    graph.blocks.remove('c');
    expect(listed(graph.highlight.lit)[0]).toBe('ab');
    first.unsubscribe();
    expect(graph.highlight.lit).toBeUndefined();
    const second = highlightLineage(graph, options);
    graph.highlight.set({ blocks: ['d'] });
    graph.connections.add(wire('b', 'p', 'x'));
    expect([second.closed, listed(graph.highlight.lit)[0]]).toEqual([true, 'd']);
  });

  it('isolates one column, and counts and expands along it alone', () => {
    const graph = tables();
    const view = isolate(graph, { around: [{ blockId: 'a', anchorId: 'out:p' }], downstream: 1, lineage });
    expect([view.hiddenCount('b', 'downstream'), view.hiddenCount('b', 'upstream')]).toEqual([1, 0]);
    view.expand('b', 'downstream');
    expect([listed(view.shown), graph.geometry.pathOf('aqb')]).toEqual([P, undefined]);
  });

  it('refuses an anchor that the block lacks', () => {
    const around = [{ blockId: 'a', anchorId: 'r' }];
    expectGraphError(() => highlightLineage(tables(), { around }), 'unknown-id', 'no anchor');
  });
});
