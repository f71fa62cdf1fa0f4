import { Graph, splicing } from 'rxgraph';
import { pointerUp } from 'rxgraph/testing';
import { of } from 'rxjs';
import { userOf } from '../../../src/gestures/gestures.fixture';
import { block, link, seeded } from '../../../src/graph.fixture';
import { overlaps } from '../steady/free-place';
import { makeRoom } from './make-room';

describe('makeRoom', () => {
  const flow = (more = []) => ({
    blocks: [block('a', 0, 0), block('b', 160, 0), block('c', 320, 200), block('far', 900, 0), ...more],
    connections: [
      link('a', 'b'),
      link('b', 'c', { targetSide: 'left', points: [{ x: 290, y: 99, auto: true }] }),
    ],
    layers: [makeRoom(), splicing()],
  });
  const placesOf = (graph) => graph.blocks.all().map(({ id, x, y }) => `${id} ${x},${y}`);
  const measure = (graph, update) => graph.apply({ blocks: { update: [update] } }, { origin: 'derived' });

  it('opens a gap for a block that is put into a connection, keeping the order, in one undo step', () => {
    const graph = new Graph(flow());
    const before = graph.toJSON();
    graph.batch(() => {
      graph.blocks.add(block('new', 80, 0));
      graph.connections.update({ id: 'a>b', targetBlockId: 'new' });
      graph.connections.add(link('new', 'b'));
    });
    const after = ['a 0,0', 'b 264,0', 'c 396,200', 'far 900,0', 'new 132,0'];
    expect([placesOf(graph), graph.connections.get('b>c').points]).toEqual([after, undefined]);
    graph.history.undo();
    expect([graph.toJSON(), graph.history.canUndo]).toEqual([before, false]);
    graph.history.redo();
    expect(placesOf(graph)).toEqual(after);
  });

  it('does so when a block is dropped on a line, but not for a plain drag', () => {
    const { graph, drag } = userOf(flow([block('new', 0, 400)]));
    drag([50, 430], [950, 40]);
    expect(placesOf(graph).slice(3)).toEqual(['far 900,0', 'new 900,10']);
    drag([950, 40], [130, 30]);
    expect(placesOf(graph)).toEqual(['a 0,0', 'b 264,0', 'c 396,200', 'far 900,0', 'new 132,0']);
    graph.history.undo();
    expect(placesOf(graph)).toEqual(['a 0,0', 'b 160,0', 'c 320,200', 'far 900,0', 'new 900,10']);
  });

  it('pushes what a new block covers the shortest way, as one step with a lone edit', () => {
    const graph = new Graph(flow());
    graph.blocks.add(block('new', 900, 50));
    expect(placesOf(graph)[3]).toBe('far 900,-42');
    graph.history.undo();
    expect([placesOf(graph)[3], graph.history.canUndo]).toEqual(['far 900,0', false]);
  });

  it('joins the step of the edit that made a block measure larger, but not the first measure of a load', () => {
    const graph = new Graph({
      blocks: [block('a', 0, 0, { autoSize: 'height' }), block('b', 0, 100)],
      layers: [makeRoom()],
    });
    measure(graph, { id: 'a', height: 90 });
    expect(graph.blocks.get('b').y).toBe(100);
    graph.blocks.update({ id: 'a', name: 'A long name' });
    measure(graph, { id: 'a', height: 150 });
    expect(graph.blocks.get('b').y).toBe(160);
    graph.history.undo();
    expect([graph.blocks.get('b').y, graph.history.canUndo]).toEqual([100, false]);
  });

  it('waits for the end of a resize by hand, and shares its undo step', () => {
    const { graph, hold, act } = userOf({ ...flow(), settings: { canResize: true } });
    graph.selection.select({ blocks: ['a'] });
    hold([100, 60], [200, 60]);
    expect([graph.blocks.get('a').width, graph.blocks.get('b').x]).toEqual([200, 160]);
    act(pointerUp(200, 60));
    expect(graph.blocks.get('b').x).toBe(232);
    graph.history.undo();
    expect([graph.blocks.get('a').width, graph.blocks.get('b').x]).toEqual([100, 160]);
  });

  it('follows a feed with no undo step, and leaves a load alone', () => {
    const graph = new Graph(flow());
    graph.feed(of({ blocks: { update: [{ id: 'a', width: 140 }] } }));
    expect([graph.blocks.get('b').x, graph.history.canUndo]).toEqual([172, false]);
    graph.setEntities({ blocks: [block('a'), block('new')] });
    expect(placesOf(graph)).toEqual(['a 0,0', 'new 0,0']);
  });

  it('pushes a group whole, and has a group that grew push its own neighbours', () => {
    const graph = new Graph({
      blocks: [
        ...[block('a', 0, 0, { group: 'g' }), block('b', 140, 0, { group: 'g' })],
        ...[block('c', 320, 0, { group: 'h' }), block('d', 320, 300, { group: 'h' })],
      ],
      groups: [{ id: 'g' }, { id: 'h' }],
      layers: [makeRoom()],
    });
    graph.blocks.update({ id: 'a', width: 200 });
    expect(placesOf(graph)).toEqual(['a 0,0', 'b 232,0', 'c 404,0', 'd 404,300']);
  });

  it('leaves no overlap after any of many random insertions and enlargements', () => {
    const random = seeded(3);
    const graph = new Graph({ blocks: [block(0)], layers: [makeRoom()] });
    for (let id = 1; id < 150; id++) {
      graph.blocks.add(block(id, random(900), random(900)));
      graph.connections.add(link(random(id), id));
      const grown = graph.blocks.get(random(id));
      graph.blocks.update({
        id: grown.id,
        width: grown.width + random(60),
        height: grown.height + random(60),
      });
      const all = graph.blocks.all();
      expect(all.filter((a) => all.some((b) => a !== b && overlaps(a, b))).length)
        .withContext(`${id}`)
        .toBe(0);
    }
  });
});
