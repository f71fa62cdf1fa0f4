import { GraphCore } from 'rxgraph';
import * as Y from 'yjs';
import { block, expectGraphError, idsOf, link } from '../../../src/graph.fixture';
import { collaborate } from '../collaborate';
import { converged, pair, replica, sync } from '../replicas.fixture';

const batch = (clock, lists) => JSON.stringify({ version: 1, clock, writer: 'w', ...lists });
const entriesOf = ({ doc }) => [...doc.getMap('rxgraph').values()];
const sizeOf = ({ doc }) => Y.encodeStateAsUpdate(doc).length;

describe('the stored format', () => {
  // Rooms on disk and browsers hold this. It must keep opening.
  it('opens version 1', () => {
    const { doc, graph, errors } = replica(1);
    const entries = [
      '{"version":1,"clock":1,"writer":"p","blocks":[["add",0,{"id":"a","x":0,"y":0,"width":9,"height":9,"name":"A"},1],["add",0,{"id":2,"x":0,"y":0,"width":9,"height":9},2],["add",0,{"id":"c","x":0,"y":0,"width":9,"height":9},3]],"connections":[["add",0,{"id":"l","sourceBlockId":"a","targetBlockId":2},1]],"groups":[["add",0,{"id":"g"},1]]}',
      '{"version":1,"clock":2,"writer":"q","overrides":["1.p"],"blocks":[["set",0,"a",["x"],1,5],["unset",0,"a",["name"]],["object",0,"a",["meta"],5],["set",0,"a",["meta","k"],0,[1]],["place",0,2,0.5],["remove",0,"c"]],"groups":[["remove",0,"g"]]}',
      '{"version":1,"clock":3,"writer":"q","intent":"undo","overrides":["2.q"],"blocks":[["set",0,"a",["x"],1,1]]}',
      '{"version":1,"clock":4,"writer":"p","groups":[["add",1,{"id":"g","name":"Second"},4]]}',
    ];
    entries.forEach((text, i) => doc.getMap('rxgraph').set(`key${i}`, text));

    expect(graph.toJSON()).toEqual({
      format: 'rxgraph',
      version: 1,
      blocks: [
        { id: 2, x: 0, y: 0, width: 9, height: 9 },
        { id: 'a', x: 1, y: 0, width: 9, height: 9, meta: { k: [1] } },
      ],
      connections: [{ id: 'l', sourceBlockId: 'a', targetBlockId: 2 }],
      groups: [{ id: 'g', name: 'Second' }],
    });
    expect(errors).toEqual([]);
  });

  it('writes an edit as the fields that it changes', () => {
    const a = replica(36, { blocks: [block('a')] });
    a.graph.blocks.update({ id: 'a', x: 5, style: { fill: 'red' } });
    expect(entriesOf(a)[1]).toBe(
      '{"version":1,"clock":2,"writer":"10","blocks":[["set",0,"a",["x"],1,5],["object",0,"a",["style"],5],["set",0,"a",["style","fill"],0,"red"]]}',
    );
  });

  it('does not grow while one person edits one field, and drops deleted entities', () => {
    const a = replica(1, {
      blocks: Array.from({ length: 2500 }, (_, id) => block(id, 0, 0, { name: 'confidential' })),
    });
    a.graph.blocks.update({ id: 0, x: 1 });
    const size = sizeOf(a);
    for (let x = 2; x < 1000; x++) a.graph.blocks.update({ id: 0, x });
    expect(sizeOf(a) - size).toBeLessThan(50);
    a.graph.setEntities({ blocks: [] });
    expect(entriesOf(a).join()).not.toContain('confidential');
  });

  it('reports each malformed thing once, skips it, and applies the rest', () => {
    const [a, b] = pair({ blocks: [block('a', 1, 2)] });
    b.handle.remove();
    const map = b.doc.getMap('rxgraph');
    b.doc.transact(() => {
      for (const [key, value] of Object.entries({
        n: 7,
        t: '{',
        o: { version: 1 },
        y: new Y.Map(),
        c: batch(-1, {}),
      }))
        map.set(key, value);
      map.set(
        'mixed',
        batch(5, {
          blocks: [
            ['add', 0, block('bad', 'left'), 2],
            ['add', 0, { x: 1 }, 3],
            null,
            ['move', 0, 'a'],
            ['set', 0, 'a', ['id'], 0, 'z'],
            ['set', 0, 'a', ['x'], 1, null],
            ['set', 0, 'a', ['y'], 2, 7],
            ['add', 0, block('good', 0, 0, { selected: true }), 4],
          ],
          connections: [
            ['add', 0, link('a', 'good'), 1],
            ['add', 0, { id: 'endless' }, 2],
          ],
          groups: 'none',
        }),
      );
    });
    sync(a, b);

    expect(a.graph.blocks.all()).toEqual([block('a', 1, 7), block('good')]);
    expect([idsOf(a.graph.connections.all()), a.graph.selection.size]).toEqual([['a>good'], 0]);
    expect(a.errors.length).toBe(13);
    expect(a.errors.map(({ message }) => message)).toContain(
      jasmine.stringContaining('block "bad" has x "left"'),
    );

    a.graph.blocks.update({ id: 'a', name: 'Still edited' });
    expect(a.errors.length).toBe(13);
    a.graph.blocks.update({ id: 'a', x: 3 });
    a.graph.blocks.add(block('bad'));
    expect(converged(a).blocks).toEqual([
      block('a', 3, 7, { name: 'Still edited' }),
      block('good'),
      block('bad'),
    ]);
  });

  it('stops, and becomes readonly, at a newer version, and refuses to join one', () => {
    const a = replica(1, { blocks: [block('a')] });
    a.doc.getMap('rxgraph').set('new', '{"version":2}');
    const entries = entriesOf(a);
    a.graph.blocks.remove('a');

    expect(a.errors.map(({ code }) => code)).toEqual(['newer-version']);
    expect([a.graph.settings.readonly, entriesOf(a)]).toEqual([true, entries]);
    expectGraphError(
      () => new GraphCore({ layers: [collaborate({ doc: a.doc })] }),
      'newer-version',
      'Update',
    );
  });
});
