import { layout, makeRoom } from 'rxgraph/layout';
import { lastValueFrom } from 'rxjs';
import { block, link } from '../../../src/graph.fixture';
import { connect, pair, replica } from '../replicas.fixture';

describe('sizes that differ between browsers', () => {
  const card = (id, x = 0, y = 0) =>
    block(id, x, y, {
      is: 'card',
      name: 'ab',
      autoSize: 'height',
      anchors: [{ id: 'p', type: 'IN', inline: true }],
    });
  const measure = ({ graph }, fields) =>
    graph.apply({ blocks: { update: [{ id: 'a', ...fields }] } }, { origin: 'derived' });
  const heights = (...replicas) => replicas.map(({ graph }) => graph.blocks.get('a').height);

  it('are not sent when measured from HTML, and last through edits from either side', () => {
    const [a, b] = pair({ blocks: [card('a')] });
    connect(a, b);
    const anchors = [{ id: 'p', type: 'IN', inline: true, offset: { x: 0, y: 31 } }];
    a.sent.length = 0;
    measure(a, { height: 71 });
    measure(b, { height: 75, anchors });
    expect([a.sent, b.sent]).toEqual([[], []]);

    a.graph.blocks.update({ id: 'a', x: 5 });
    b.graph.blocks.update({ id: 'a', name: 'B' });
    a.graph.history.undo();
    expect([heights(a, b), b.graph.blocks.get('a').anchors, a.sent.length, b.sent.length]).toEqual([
      [71, 75],
      anchors,
      2,
      1,
    ]);
  });

  it('become the same once the block no longer sizes itself', () => {
    const [a, b] = pair({ blocks: [card('a')] });
    connect(a, b);
    measure(a, { height: 71 });
    measure(b, { height: 75 });
    a.graph.blocks.update({ id: 'a', autoSize: undefined });
    expect(heights(a, b)).toEqual([71, 71]);
  });

  it('cause no reply when looks measure them, nor a push from makeRoom', () => {
    const lookWith = (em) => ({
      draw: () => ({ items: [] }),
      measure: ({ name }) => ({ height: name.length * em, anchors: new Map([['p', { x: 0, y: em }]]) }),
    });
    const [a, b] = [10, 13].map((em) =>
      replica(em, { settings: { looks: { card: lookWith(em) } }, layers: [makeRoom()] }),
    );
    connect(a, b);
    a.graph.blocks.add([card('a'), block('below', 0, 90)]);
    a.graph.blocks.update({ id: 'a', name: 'abcde' });
    expect([heights(a, b), a.sent.length, b.sent.length]).toEqual([[50, 65], 2, 0]);
    measure(b, { height: 200 });
    expect([b.sent.length, a.graph.blocks.get('below').y]).toEqual([0, 90]);

    b.graph.blocks.update({ id: 'a', x: 400 });
    expect([...b.doc.getMap('rxgraph').values()].at(-1)).toContain('"blocks":[["set",0,"a",["x"],1,400]]');
    expect(a.sent.length).toBe(2);
  });

  it('leave a layout that glides as one update', async () => {
    const [a, b] = pair({ blocks: [block('a'), block('b')], connections: [link('a', 'b')] });
    connect(a, b);
    a.sent.length = 0;
    await lastValueFrom(layout(a.graph, { algorithm: 'layered', duration: 100 }));
    await a.graph.whenSettled();
    expect([a.sent.length, b.sent.length]).toEqual([1, 0]);
    expect(b.graph.toJSON()).toEqual(a.graph.toJSON());
    expect(b.graph.blocks.get('b').x).toBeGreaterThan(b.graph.blocks.get('a').x);
  });
});
