import { Graph } from '../graph';
import { block, collect, deepFreeze, expectGraphError, idsOf, link } from '../graph.fixture';

describe('the store', () => {
  let graph;
  beforeEach(
    () => (graph = new Graph({ blocks: [block('a'), block('b', 300)], connections: [link('a', 'b')] })),
  );

  describe('apply', () => {
    it('emits one change with the before and after of each entity', () => {
      const changes = collect(graph.changes$);
      graph.apply({
        blocks: { add: [block('c')], update: [{ id: 'a', x: 5 }] },
        connections: { remove: ['a>b'] },
      });

      expect(changes).toEqual([
        {
          origin: 'api',
          blocks: [
            { id: 'c', before: undefined, after: block('c') },
            { id: 'a', before: block('a'), after: block('a', 5) },
          ],
          connections: [{ id: 'a>b', before: link('a', 'b'), after: undefined }],
          groups: [],
        },
      ]);
    });

    it('emits nothing for an update that changes nothing', () => {
      graph.blocks.update({ id: 'a', style: { fill: 'red' } });
      const changes = collect(graph.changes$);
      graph.blocks.update({ id: 'a', x: 0, style: { fill: 'red' }, name: undefined });
      expect(changes).toEqual([]);
    });

    it('removes a field that is updated to undefined', () => {
      graph.blocks.update({ id: 'a', name: 'A' });
      graph.blocks.update({ id: 'a', name: undefined });
      expect(Object.keys(graph.blocks.get('a'))).not.toContain('name');
    });

    it("removes a block's connections with it, unless the same patch moves them elsewhere", () => {
      graph.connections.add(link('b', 'a'));
      graph.apply({
        blocks: { add: [block('c')], remove: ['b'] },
        connections: { update: [{ id: 'a>b', targetBlockId: 'c' }] },
      });
      expect(idsOf(graph.connections.all())).toEqual(['a>b']);
    });

    it('takes a remove and an add of one id as a replacement, which keeps its connections', () => {
      graph.apply({ blocks: { remove: ['a'], add: [block('a', 7)] } });
      expect([graph.blocks.get('a').x, graph.connections.size]).toEqual([7, 1]);
    });

    it("passes a removed group's members to the group round it", () => {
      graph.groups.add([{ id: 'outer' }, { id: 'middle', group: 'outer' }, { id: 'inner', group: 'middle' }]);
      graph.blocks.update({ id: 'a', group: 'inner' });
      graph.groups.remove(['inner', 'middle']);
      expect(graph.blocks.get('a').group).toBe('outer');
    });

    const faults = [
      ['a duplicate id', { blocks: { add: [block('a')] } }, 'duplicate-id', '"a"'],
      ['an id twice in one patch', { blocks: { add: [block('x'), block('x')] } }, 'duplicate-id', '"x"'],
      [
        'NaN',
        { blocks: { update: [{ id: 'a', width: NaN }] } },
        'invalid-geometry',
        'block "a" has width NaN',
      ],
      ['a size of 0', { blocks: { add: [block('x', 0, 0, { height: 0 })] } }, 'invalid-geometry', 'above 0'],
      ['a number as text', { blocks: { add: [block('x', '5')] } }, 'invalid-geometry', 'x "5"'],
      ['a coordinate out of range', { blocks: { add: [block('x', 1e12)] } }, 'invalid-geometry', 'within'],
      [
        'a missing field',
        { blocks: { add: [{ id: 'x', x: 0, y: 0, width: 1 }] } },
        'missing-field',
        'no height',
      ],
      ['a missing id', { blocks: { add: [block(undefined)] } }, 'missing-field', 'no id'],
      ['an update of nothing', { blocks: { update: [{ id: 'x', x: 1 }] } }, 'unknown-id', '"x"'],
      [
        'a connection with one end',
        { connections: { add: [{ sourceBlockId: 'a' }] } },
        'missing-field',
        'targetBlockId',
      ],
      [
        'an end on two things',
        { connections: { add: [link('b', 'a', { sourceGroupId: 'g' })] } },
        'invalid-field',
        'both',
      ],
      [
        'a bad waypoint',
        { connections: { update: [{ id: 'a>b', points: [{ x: 1 }] }] } },
        'missing-field',
        'points[0].y',
      ],
      [
        'twin anchors',
        { blocks: { update: [{ id: 'a', anchors: [1, 1].map((id) => ({ id, type: 'IN' })) }] } },
        'duplicate-id',
        'anchors',
      ],
      ['a group in itself', { groups: { add: [{ id: 'g', group: 'g' }] } }, 'group-cycle', '"g" in "g"'],
      [
        'a longer cycle',
        { groups: { add: ['gh', 'hi', 'ig'].map(([id, group]) => ({ id, group })) } },
        'group-cycle',
        '"g" in "h" in "i" in "g"',
      ],
      [
        'groups nested too deep',
        { groups: { add: Array.from({ length: 101 }, (_, id) => ({ id, group: id + 1 })) } },
        'invalid-field',
        '100 deep',
      ],
      ['null for an entity', { connections: { add: [null] } }, 'invalid-patch', 'null'],
      ['a list in place of add', { blocks: [block('x')] }, 'invalid-patch', 'add, update, remove'],
      ['a misspelt key', { blocks: { updates: [] } }, 'invalid-patch', '"updates"'],
    ];
    for (const [fault, patch, code, words] of faults) {
      it(`refuses ${fault}, and applies none of the patch`, () => {
        const before = graph.toJSON();
        const changes = collect(graph.changes$);
        const sound = { blocks: { add: [block('sound')] }, groups: { add: [{ id: 'sound' }] } };
        expectGraphError(() => graph.apply({ ...sound, ...patch }), code, words);
        expect([graph.toJSON(), changes]).toEqual([before, []]);
      });
    }
  });

  describe('ids', () => {
    it('tells 1 from "1", and takes any name', () => {
      const ids = [1, '1', 0, '', '__proto__', 'toString', 'a:b'];
      graph.setEntities({
        blocks: ids.map((id, i) => block(id, i)),
        connections: [{ id: 1, sourceBlockId: 0, targetBlockId: '' }],
      });
      expect(ids.map((id) => graph.blocks.get(id).x)).toEqual([0, 1, 2, 3, 4, 5, 6]);
      expect(graph.dangling).toEqual([]);
    });

    it('generates connection ids that are the same on every load, whatever else the list holds', () => {
      const [ab, ba] = ['ab', 'ba'].map(([sourceBlockId, targetBlockId]) => ({
        sourceBlockId,
        targetBlockId,
      }));
      const idsFor = (connections) => idsOf(new Graph({ connections }).connections.all());
      const [first, second, third] = idsFor([ab, ab, ba]);

      expect(first).toBe('c-7d4tgvva96');
      expect(new Set([first, second, third]).size).toBe(3);
      expect(idsFor([ba, ab, ab])).toEqual([third, first, second]);
      expect(idsFor([ab, { ...ab, id: first }])).toEqual([second, first]);
    });
  });

  describe('setEntities', () => {
    it('changes only what differs, and takes the order of the list', () => {
      const a = graph.blocks.get('a');
      const change = graph.setEntities({ blocks: [block('c'), block('a')], connections: [] });
      expect(idsOf(change.blocks)).toEqual(['c', 'b']);
      expect(graph.blocks.get('a')).toBe(a);
      expect(idsOf(graph.toJSON().blocks)).toEqual(['c', 'a']);
    });

    it('leaves a list that is not given alone', () => {
      graph.setEntities({ groups: [{ id: 'g' }] });
      expect([graph.blocks.size, graph.connections.size]).toEqual([2, 1]);
    });

    it('refuses a repeated id', () => {
      expectGraphError(() => graph.setEntities({ blocks: [block('z'), block('z')] }), 'duplicate-id');
      expect(idsOf(graph.blocks.all())).toEqual(['a', 'b']);
    });

    it('can be emptied and filled again', () => {
      graph.setEntities({ blocks: [], connections: [] });
      graph.setEntities({ blocks: [block('x')] });
      graph.blocks.add(block('y', 500));
      expect(idsOf(graph.blocks.all())).toEqual(['x', 'y']);
      expect(graph.usableRect.width).toBe(600);
    });

    it('notices an object that the app changed in place', () => {
      const own = block('z');
      graph.setEntities({ blocks: [own] });
      own.x = 9;
      expect(graph.blocks.get('z').x).toBe(0);
      expect(graph.setEntities({ blocks: [own] }).blocks[0].after.x).toBe(9);
    });
  });

  it("never writes to the app's objects", () => {
    const data = deepFreeze({
      blocks: [block('a', 0, 0, { selected: true, group: 'g' }), block('b')],
      connections: [{ sourceBlockId: 'a', targetBlockId: 'b' }],
      groups: [{ id: 'g' }],
    });
    graph.setEntities(data);
    graph.apply(deepFreeze({ blocks: { update: [{ id: 'a', x: 3 }] }, groups: { remove: ['g'] } }));
    expect(graph.blocks.get('a')).toEqual(block('a', 3));
  });

  it('keeps a connection whose end is missing, and draws it once the end comes', () => {
    graph.connections.add(link('a', 'late'));
    expect([idsOf(graph.dangling), graph.geometry.pathOf('a>late')]).toEqual([['a>late'], undefined]);
    graph.blocks.add(block('late', 300, 200));
    expect(graph.dangling).toEqual([]);
    expect(graph.geometry.pathOf('a>late')).toBeDefined();
  });

  it('gives a document that loads into an equal graph', () => {
    const document = JSON.parse(JSON.stringify(graph));
    expect(document).toEqual({
      format: 'rxgraph',
      version: 1,
      blocks: [block('a'), block('b', 300)],
      connections: [link('a', 'b')],
      groups: [],
    });
    expect(new Graph(document).toJSON()).toEqual(document);
  });

  it('wakes a watcher for its own entity only, through removal and return', () => {
    const seen = collect(graph.blocks.watch('a'), (a) => a?.x);
    graph.blocks.update({ id: 'b', x: 1 });
    graph.blocks.update({ id: 'a', x: 2 });
    graph.blocks.remove('a');
    graph.blocks.add(block('a', 3));
    expect(seen).toEqual([0, 2, undefined, 3]);
  });
});

describe('the limit on entities', () => {
  it('refuses one more than it, before reading any, and leaves the graph as it was', () => {
    const graph = new Graph({ blocks: [block('a')] });
    expectGraphError(
      () => graph.setEntities({ connections: new Array(5_000_001) }),
      'too-large',
      '5000001 connections',
    );
    expectGraphError(() => graph.blocks.add(new Array(5_000_000)), 'too-large', '5000001 blocks');
    expect(graph.blocks.size).toBe(1);
  });
});
