import { GraphCore } from 'rxgraph';
import * as Y from 'yjs';
import { block, collect, expectGraphError, idsOf, link } from '../../src/graph.fixture';
import { collaborate } from './collaborate';
import { connect, converged, pair, replica, sync } from './replicas.fixture';

const sample = () => ({
  blocks: [block('a', 0, 0, { group: 'g' }), block(1, 300, 0, { meta: { tags: ['x'] } }), block('1', 600)],
  connections: [link('a', 1)],
  groups: [{ id: 'g' }],
});

describe('collaborate', () => {
  it('gives a core graph with no DOM the whole document, in order, as one remote change that is no undo step', () => {
    const { doc, graph } = replica(1, sample());
    const core = new GraphCore();
    const [changes, steps] = [collect(core.changes$), collect(core.steps$)];
    core.addLayer(collaborate({ doc }));

    expect(core.toJSON()).toEqual(graph.toJSON());
    expect(changes.map(({ origin, isRemote }) => [origin, isRemote])).toEqual([['remote', true]]);
    expect(steps).toEqual([]);
    core.blocks.update({ id: 'a', name: 'Both on one document' });
    expect(graph.blocks.get('a').name).toBe('Both on one document');
  });

  it('writes nothing on joining, nor in reply to a remote edit', () => {
    const [a, b] = pair(sample());
    a.graph.blocks.update({ id: 'a', x: 5 });
    a.graph.groups.remove('g');
    converged(a, b);
    expect(b.sent).toEqual([]);
  });

  it('refuses a graph that is not empty, unless told what to do with it', () => {
    const graph = new GraphCore(sample());
    expectGraphError(
      () => graph.addLayer(collaborate({ doc: new Y.Doc() })),
      'invalid-argument',
      'publish',
      'discard',
    );
    expect(graph.blocks.size).toBe(3);
  });

  it('discards what the graph holds, and its history', () => {
    const a = replica(1, { blocks: [block('c'), block('a', 7)] });
    const b = replica(2, sample());
    b.graph.blocks.remove(1);
    b.handle.remove();
    b.graph.addLayer(collaborate({ doc: a.doc, existing: 'discard' }));

    expect(b.graph.toJSON()).toEqual(a.graph.toJSON());
    expect(idsOf(a.graph.blocks.all())).toEqual(['c', 'a']);
    expect(b.graph.history.canUndo).toBeFalse();
  });

  for (const isSynced of [true, false])
    it(`publishes only what is new, ${isSynced ? 'after' : 'before'} the document has loaded`, () => {
      const a = replica(1, sample());
      a.graph.blocks.update({ id: 'a', name: 'Edited' });
      a.graph.blocks.remove(1);
      const b = replica(2);
      b.handle.remove();
      b.graph.setEntities({ ...sample(), blocks: [...sample().blocks, block('new')] });
      if (isSynced) sync(a, b);
      b.graph.addLayer(collaborate({ doc: b.doc, existing: 'publish' }));

      const { blocks, connections } = converged(a, b);
      expect(blocks.map(({ id, name }) => [id, name])).toEqual([
        ['a', 'Edited'],
        ['1', undefined],
        ['new', undefined],
      ]);
      expect(connections).toEqual([]);
    });

  it('keeps two graphs apart in one document by name', () => {
    const a = replica(1, { blocks: [block('a')] });
    const other = new GraphCore({ layers: [collaborate({ doc: a.doc, name: 'other' })] });
    other.blocks.add(block('b'));
    expect([idsOf(a.graph.blocks.all()), idsOf(other.blocks.all())]).toEqual([['a'], ['b']]);
  });

  it('stops both ways once the layer is removed, and gives ids from the ends again', () => {
    const [a, b] = pair(sample());
    connect(a, b);
    b.handle.remove();
    a.graph.blocks.update({ id: 'a', x: 1 });
    b.graph.blocks.update({ id: 'a', y: 2 });
    b.graph.connections.add({ sourceBlockId: 1, targetBlockId: 'a' });

    expect([a, b].map(({ graph }) => [graph.blocks.get('a').x, graph.blocks.get('a').y])).toEqual([
      [1, 0],
      [0, 2],
    ]);
    expect(b.graph.connections.all()[1].id).toBe(
      new GraphCore({ connections: [{ sourceBlockId: 1, targetBlockId: 'a' }] }).connections.all()[0].id,
    );
  });

  it('refuses a second binding, and bad options', () => {
    const { graph, doc } = replica(1);
    expectGraphError(() => graph.addLayer(collaborate({ doc })), 'invalid-argument', 'already shared');
    expectGraphError(() => collaborate(doc), 'invalid-argument');
    expectGraphError(() => collaborate({}), 'invalid-argument', 'Y.Doc');
    expectGraphError(() => collaborate({ doc, existing: 'merge' }), 'invalid-argument', '"merge"');
    expectGraphError(() => collaborate({ doc, provider: {} }), 'invalid-argument', '"provider"');
    expectGraphError(() => collaborate({ doc, awareness: {} }), 'invalid-argument', 'awareness');
    expectGraphError(() => collaborate({ doc, user: 'Someone' }), 'invalid-argument', 'name');
  });

  it('sends what a subscriber does in reply to a remote change', () => {
    const [a, b] = pair(sample());
    connect(a, b);
    b.graph.changes$.subscribe(({ isRemote, blocks }) => {
      for (const { id, before } of isRemote ? blocks : [])
        if (!before) b.graph.blocks.update({ id, name: 'Seen' });
    });
    a.graph.changes$.subscribe(
      ({ origin, blocks }) =>
        origin === 'api' && !blocks[0].before && a.graph.blocks.update({ id: 'n', x: 9 }),
    );
    a.graph.blocks.add(block('n'));
    expect(converged(a, b).blocks[3]).toEqual(block('n', 9, 0, { name: 'Seen' }));
  });

  it('lets no veto and no readonly keep a remote edit out, while an app may still call its own edits remote', () => {
    const [a, b] = pair(sample());
    b.graph.on('block-change').subscribe((event) => event.preventDefault());
    b.graph.updateSettings({ readonly: true });
    a.graph.apply({ blocks: { update: [{ id: 'a', x: 4 }] } }, { origin: 'remote' });
    expect(converged(a, b).blocks[0].x).toBe(4);
    expect(a.graph.history.canUndo).toBeTrue();
  });

  it('keeps the objects that a remote edit does not touch', () => {
    const [a, b] = pair(sample());
    const [{ meta }, other] = [a.graph.blocks.get(1), a.graph.blocks.get('a')];
    b.graph.blocks.update({ id: 1, x: 1 });
    sync(a, b);
    expect(a.graph.blocks.get(1).meta).toBe(meta);
    expect(a.graph.blocks.get('a')).toBe(other);
  });

  it('gives the others what JSON makes of a value, and leaves it as it is here, where it can be undone', () => {
    const [a, b] = pair(sample());
    connect(a, b);
    const meta = {
      at: new Date(0),
      ratio: NaN,
      list: [undefined],
      run() {},
      size: new (class {
        width = 1;
      })(),
    };
    a.graph.blocks.update({ id: 'a', meta });
    expect(a.graph.blocks.get('a').meta).toBe(meta);
    expect(b.graph.blocks.get('a').meta).toEqual(JSON.parse(JSON.stringify(meta)));

    b.graph.blocks.update({ id: 'a', meta: { ...b.graph.blocks.get('a').meta, size: { width: 2 } } });
    expect(a.graph.blocks.get('a').meta.at).toBe(meta.at);
    a.graph.history.undo();
    expect(converged(a, b).blocks[0].meta).toEqual({ size: { width: 2 } });
  });

  it('gives everyone the fields in the order of their author', () => {
    const [a, b] = pair(sample());
    a.graph.blocks.update({ id: 'a', name: 'A', meta: { id: { z: 1, a: 2 }, name: 'n', email: 'e' } });
    a.graph.blocks.update({ id: 'a', meta: { id: { z: 3, a: 2 }, name: 'm', email: 'e' } });
    expect(JSON.stringify(converged(a, b))).toBe(JSON.stringify(a.graph));
    expect(JSON.stringify(b.graph)).toBe(JSON.stringify(a.graph));
  });

  it('takes back an edit that JSON cannot hold', () => {
    const [a, b] = pair(sample());
    const cycle = {};
    cycle.self = cycle;
    a.graph.blocks.update([
      { id: 'a', meta: { at: 0 } },
      { id: 1, meta: cycle },
      { id: '1', meta: { big: 1n } },
    ]);

    expect(converged(a, b).blocks.map(({ meta }) => meta)).toEqual([{ at: 0 }, { tags: ['x'] }, undefined]);
    expect(a.errors.map(({ message }) => message)).toEqual([
      jasmine.stringContaining('block 1 holds'),
      jasmine.stringContaining('block "1" holds'),
    ]);
    const graph = new GraphCore({ blocks: [block('a', 0, 0, { meta: cycle })] });
    expectGraphError(
      () => graph.addLayer(collaborate({ doc: a.doc, existing: 'publish' })),
      'invalid-field',
      'JSON',
    );
    expect(graph.blocks.get('a').meta).toBe(cycle);
  });
});
