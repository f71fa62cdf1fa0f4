import { Graph } from '../graph';
import { block, collect, deepFreeze, expectGraphError, idsOf, link, seeded } from '../graph.fixture';
import { randomEdit } from '../random-edits.fixture';
import { MIN_BULK } from './contents';

const SPAN = 9000;

/** Entities of every sort, among enough plain ones for adding or removing those to be a bulk edit. */
function documentOf(random) {
  const graph = new Graph();
  for (let edits = 0; edits < 400; edits++) randomEdit(graph, random, SPAN);
  const { blocks, connections, groups } = graph.toJSON();
  const plain = Array.from({ length: MIN_BULK }, (_, i) =>
    block(i, (i % 45) * 200 + (random(200) ? 0 : 0.1), Math.floor(i / 45) * 200),
  );
  const links = plain.map(({ id }) =>
    link(id, random(30) ? id + 1 : random(2) ? random(MIN_BULK) : `b${random(60)}`),
  );
  return deepFreeze({ blocks: [...plain, ...blocks], connections: [...links, ...connections], groups });
}

/** The same graph, made by edits too small to take any bulk path. */
function builtInSteps(entities) {
  const graph = new Graph();
  for (const kind of ['groups', 'connections', 'blocks'])
    for (let at = 0; at < entities[kind].length; at += 200) {
      graph[kind].add(entities[kind].slice(at, at + 200));
      expect(graph.usableRect).toBeDefined();
    }
  return graph;
}

function answersOf(graph) {
  const { geometry } = graph;
  const random = seeded(7);
  const area = { x: 500, y: 500, width: 4000, height: 4000 };
  return JSON.stringify([
    graph.toJSON(),
    graph.usableRect,
    idsOf(graph.dangling),
    geometry.blocksIn(area),
    geometry.connectionsIn(area),
    geometry.labelsIn(area).sort(),
    Array.from({ length: 100 }, () => graph.hitTest({ x: random(SPAN), y: random(SPAN) })),
    graph.groups.all().map(({ id }) => graph.countMembers(id)),
    ['blocks', 'connections', 'groups'].map((kind) =>
      graph[kind].all().map(({ id }) => geometry.outerBoundsOf(kind, id)),
    ),
  ]);
}

const answersAsIfBuiltInSteps = (graph) => answersOf(graph) === answersOf(builtInSteps(graph.toJSON()));

describe('a bulk edit', () => {
  for (const seed of [1, 2, 3]) {
    it(`gives what small edits give, in a first load, a removal and its undo (seed ${seed})`, () => {
      const random = seeded(seed);
      const entities = documentOf(random);
      const [graph, later] = [new Graph(entities), new Graph()];
      const expected = answersOf(builtInSteps(entities));
      later.setEntities(entities);
      expect([answersOf(graph) === expected, answersOf(later) === expected]).toEqual([true, true]);

      for (const share of [0.8, 1]) {
        // Left unread, so that the bulk edit finds slots that are stale already.
        for (let edits = 0; edits < 30; edits++) randomEdit(graph, random, SPAN);
        const before = JSON.stringify(graph.toJSON());
        graph.blocks.remove(idsOf(graph.blocks.all()).filter(() => random(100) < share * 100));
        expect(answersAsIfBuiltInSteps(graph)).withContext(`removing ${share}`).toBeTrue();
        graph.history.undo();
        expect(JSON.stringify(graph.toJSON()) === before).toBeTrue();
        for (let edits = 0; edits < 30; edits++) randomEdit(graph, random, SPAN);
        expect(answersAsIfBuiltInSteps(graph)).withContext(`undoing ${share}`).toBeTrue();
      }
    });
  }

  it('lists every entity in its change, and its undo reports no reordering', () => {
    const blocks = Array.from({ length: MIN_BULK }, (_, i) => block(i, i * 200));
    const graph = new Graph({ blocks });
    const changes = collect(graph.changes$);
    graph.commands.selectAll();
    graph.commands.delete();
    graph.history.undo();
    const rest = { connections: [], groups: [] };
    expect(changes).toEqual([
      {
        origin: 'command',
        blocks: blocks.map((before) => ({ id: before.id, before, after: undefined })),
        ...rest,
      },
      {
        origin: 'history',
        blocks: blocks.map((after) => ({ id: after.id, before: undefined, after })),
        ...rest,
      },
    ]);
    expect(graph.selection.size).toBe(0);
  });
});

describe("the constructor's load", () => {
  it('checks, copies and selects as setEntities does', () => {
    expectGraphError(() => new Graph({ blocks: [block('a'), block('a')] }), 'duplicate-id', '"a"');
    expectGraphError(() => new Graph({ blocks: [block('a', NaN)] }), 'invalid-geometry', '"a"');
    const blocks = [block('a'), block('b', 0, 0, { selected: true })];
    const graph = new Graph({ blocks });
    blocks[0].x = 5;
    expect(graph.blocks.all()).toEqual([block('a'), block('b')]);
    expect(graph.selection.ids.blocks).toEqual(['b']);
  });

  it('goes through the setEntities of a subclass', () => {
    const changes = [];
    class Logged extends Graph {
      setEntities(entities) {
        changes.push(super.setEntities(entities));
        return changes.at(-1);
      }
    }
    expect(new Logged({ blocks: [block('a')] }).blocks.size).toBe(1);
    expect(changes.map(({ blocks }) => idsOf(blocks))).toEqual([['a']]);
  });
});
