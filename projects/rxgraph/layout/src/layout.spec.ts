import { Graph } from 'rxgraph';
import { testGraph } from 'rxgraph/testing';
import { filter, firstValueFrom, lastValueFrom, of, skip, toArray } from 'rxjs';
import { block, collect, link, seeded } from '../../src/graph.fixture';
import { containsRect, intersects } from '../../toolkit/src/geometry/rect';
import { layout } from './layout';

const run = (graph, options) => lastValueFrom(layout(graph, options));
const nextMove = (graph) => firstValueFrom(graph.usableRect$.pipe(skip(1)));
const overlapping = (graph) =>
  graph.blocks.all().filter((one) => !one.hidden && graph.geometry.blocksIn(one).length > 1).length;

function mesh(side, style) {
  const blocks = Array.from({ length: side * side }, (_, id) => block(id, 0, 0, { width: 40, height: 30 }));
  const connections = blocks.flatMap(({ id }) => [
    ...(id % side ? [link(id - 1, id, { style })] : []),
    ...(id >= side ? [link(id - side, id, { style })] : []),
  ]);
  return { blocks, connections };
}

describe('layout', () => {
  const chain = {
    blocks: [...'abc'].map((id) => block(id, 50, 70)),
    connections: [link('a', 'b'), link('b', 'c'), link('a', 'c'), link('c', 'c'), link('c', 'gone')],
  };

  for (const [direction, axis, sign] of [
    ['right', 'x', 1],
    ['left', 'x', -1],
    ['down', 'y', 1],
    ['up', 'y', -1],
  ]) {
    for (const engine of ['rxgraph', 'elk'])
      it(`in layers on ${engine} goes ${direction}, leading a long connection past the block between`, async () => {
        const graph = new Graph(chain);
        await run(graph, { algorithm: 'layered', engine, direction });
        const [a, b, c] = graph.blocks.all().map((one) => one[axis] * sign);
        expect([a < b, b < c, overlapping(graph)]).toEqual([true, true, 0]);
        expect(graph.geometry.pathOf('a>b').points[0].side).toBe(
          { down: 'bottom', up: 'top' }[direction] ?? direction,
        );
        expect(graph.hitTest({ x: graph.blocks.get('b').x + 50, y: graph.blocks.get('b').y + 30 })).toEqual([
          { kind: 'block', id: 'b' },
        ]);
      });
  }

  it('in layers orders blocks by the anchors that they are connected to', async () => {
    for (const order of ['xyz', 'zxy']) {
      const anchors = [...order].map((id) => ({ id, type: 'OUT' }));
      const graph = new Graph({
        blocks: [block('hub', 0, 0, { anchors }), ...[...'xyz'].map((id) => block(id))],
        connections: [...'xyz'].map((id) => link('hub', id, { sourceAnchorId: id })),
      });
      await run(graph, { algorithm: 'layered' });
      expect([...'xyz'].sort((a, b) => graph.blocks.get(a).y - graph.blocks.get(b).y).join('')).toBe(order);
    }
  });

  it('turns anchors to face the flow only when asked, and not those with a place of their own', async () => {
    const anchors = [
      { id: 'i', type: 'IN' },
      { id: 'o', type: 'OUT' },
      { id: 'p', type: 'OUT', offset: { x: 100, y: 9 } },
    ];
    const graph = new Graph({ blocks: [block('a', 0, 0, { anchors })] });
    const sidesAfter = async (options) => {
      await run(graph, { algorithm: 'layered', ...options });
      return anchors.map(({ id }) => graph.geometry.anchorOf('a', id).side).join();
    };
    expect(await sidesAfter({ direction: 'down' })).toBe('left,right,right');
    expect(await sidesAfter({ direction: 'down', turnAnchors: true })).toBe('top,bottom,right');
    await sidesAfter({ turnAnchors: true });
    expect(graph.blocks.get('a').anchors).toEqual(anchors);
  });

  for (const algorithm of ['layered', 'organic']) {
    it(`${algorithm} keeps groups apart and whole, and moves a collapsed one as a box`, async () => {
      const random = seeded(2);
      const blocks = Array.from({ length: 24 }, (_, id) =>
        block(id, id * 7, 0, { group: ['outer', 'inner', 'shut', undefined][id % 4], hidden: id === 23 }),
      );
      const groups = [
        { id: 'outer', name: 'Outer', rect: { x: 0, y: 0, width: 9, height: 9 } },
        { id: 'inner', name: 'Inner', group: 'outer' },
        { id: 'shut', collapsed: true },
      ];
      const connections = [
        ...blocks.map(({ id }) => link(id, random(24))),
        { sourceGroupId: 'outer', targetBlockId: 0 },
        { sourceGroupId: 'inner', targetBlockId: 3 },
      ];
      const graph = new Graph({ blocks, groups, connections });
      await run(graph, { algorithm });

      const frame = (id) => graph.geometry.boundsOf('groups', id);
      const shown = graph.blocks.all().filter(({ id }) => graph.geometry.boundsOf('blocks', id));
      const within = (id, relation) =>
        shown.filter((one) => relation(frame(id), one)).map(({ group }) => group);
      expect([
        within('outer', containsRect).length,
        within('outer', intersects).length,
        within('inner', intersects),
        within('shut', intersects),
      ]).toEqual([12, 12, Array(6).fill('inner'), []]);
      expect([
        intersects(frame('outer'), frame('shut')),
        graph.blocks.get(6).x - graph.blocks.get(2).x,
        graph.blocks.get(23).x,
      ]).toEqual([false, 28, 161]);
    });

    it(`${algorithm} is one change and one undo step`, async () => {
      const graph = new Graph(chain);
      const [before, origins] = [graph.toJSON(), collect(graph.changes$, ({ origin }) => origin)];
      await run(graph, { algorithm });
      expect(origins).toEqual(['layout']);
      graph.history.undo();
      expect([graph.toJSON(), graph.history.canUndo]).toEqual([before, false]);
    });
  }

  it('organic unfolds a mesh, with no overlap, reporting its progress', async () => {
    const graph = new Graph(mesh(40));
    const reports = (await lastValueFrom(layout(graph, { algorithm: 'organic' }).pipe(toArray()))).map(
      ({ progress }) => progress,
    );
    const at = (id) => graph.blocks.get(id);
    // In an unfolded mesh every cell turns the same way round.
    const turns = graph.blocks
      .all()
      .filter(({ id }) => id % 40 && id >= 40)
      .map(
        ({ id, x, y }) => (at(id - 1).x - x) * (at(id - 40).y - y) > (at(id - 1).y - y) * (at(id - 40).x - x),
      );
    expect(Math.min(...[true, false].map((way) => turns.filter((turn) => turn === way).length))).toBeLessThan(
      turns.length / 50,
    );
    expect([
      overlapping(graph),
      reports[0],
      reports.at(-1),
      reports.length > 3,
      reports.toSorted((a, b) => a - b),
    ]).toEqual([0, 0, 1, true, reports]);
  });

  it('organic leaves no overlap in a star, a clique or blocks of wild sizes, and packs the components', async () => {
    const random = seeded(5);
    const blocks = Array.from({ length: 1500 }, (_, id) =>
      block(id, 0, 0, { width: 5 + random(id % 50 ? 100 : 900), height: 5 + random(id % 70 ? 60 : 900) }),
    );
    const star = blocks.slice(1, 600).map(({ id }) => link(0, id));
    const clique = blocks
      .slice(600, 640)
      .flatMap((a) => blocks.slice(600, a.id).map((b) => link(a.id, b.id)));
    const graph = new Graph({ blocks, connections: [...star, ...clique] });
    await run(graph, { algorithm: 'organic', spacing: 0 });
    expect(overlapping(graph)).toBe(0);

    graph.setEntities({ connections: [] });
    await run(graph, { algorithm: 'organic', spacing: 0 });
    expect(
      blocks.reduce((sum, { width, height }) => sum + width * height, 0) /
        (graph.usableRect.width * graph.usableRect.height),
    ).toBeGreaterThan(0.6);
  });

  it('auto takes layers for a directed graph of any size that is mostly acyclic, and else organic', async () => {
    const chosen = async (entities) => (await firstValueFrom(layout(new Graph(entities)))).algorithm;
    const graphs = [
      mesh(10),
      mesh(10, { arrow: 'none' }),
      mesh(40),
      {
        ...mesh(10),
        connections: mesh(10)
          .connections.flatMap((c) => [c, link(c.targetBlockId, c.sourceBlockId)])
          .slice(0, 240),
      },
    ];
    expect(await Promise.all(graphs.map(chosen))).toEqual(['layered', 'organic', 'layered', 'organic']);
  });

  it('animates into place, and still undoes to where it began', async () => {
    const graph = testGraph(chain);
    const [before, origins] = [graph.toJSON(), collect(graph.changes$, ({ origin }) => origin)];
    const xs = collect(graph.usableRect$, () => graph.geometry.boundsOf('blocks', 'c').x);
    await run(graph, { algorithm: 'layered', duration: 600 });
    expect([xs.some((x) => x > 50 && x < xs.at(-1)), origins]).toEqual([true, ['layout']]);
    graph.history.undo();
    expect([graph.toJSON(), graph.history.canUndo]).toEqual([before, false]);
  });

  it('leaves the graph as it was when unsubscribed, at work or on the way', async () => {
    const graph = testGraph(mesh(20));
    const before = graph.toJSON();
    await firstValueFrom(
      layout(graph, { algorithm: 'organic' }).pipe(filter(({ progress }) => progress > 0)),
    );
    const gliding = layout(graph, { algorithm: 'organic', duration: 60_000 }).subscribe();
    await nextMove(graph);
    gliding.unsubscribe();
    expect(graph.blocks.all().filter((one) => graph.geometry.shownBlock(one.id) !== one)).toEqual([]);
    expect([graph.toJSON(), graph.history.canUndo]).toEqual([before, false]);
  });

  it('measures the blocks that size themselves first, and no others', async () => {
    const anchors = [{ id: 'in', type: 'IN', inline: true }];
    const graph = new Graph({
      blocks: [block('a', 0, 0, { autoSize: 'height' }), block('b', 0, 0, { anchors }), block('c')],
    });
    const measure = spyOn(graph, 'measure').and.callFake(async () => {
      await Promise.resolve();
      graph.apply({ blocks: { update: [{ id: 'a', width: 900, height: 900 }] } }, { origin: 'derived' });
    });
    await run(graph, { algorithm: 'layered' });
    await run(graph, { selection: ['c'] });
    expect([measure.calls.allArgs(), overlapping(graph)]).toEqual([[[['a', 'b']]], 0]);
  });

  it('copes with an empty graph, one that changes meanwhile, one that is destroyed, and bad options', async () => {
    expect((await run(new Graph())).progress).toBe(1);
    const graph = new Graph(chain);
    const running = run(graph, { algorithm: 'organic' });
    graph.blocks.remove('b');
    expect([(await running).progress, graph.blocks.size]).toEqual([1, 2]);
    await expectAsync(run(graph, { algorithm: 'dot' })).toBeRejectedWithError(
      /auto, layered, organic, tree or radial/,
    );
    const doomed = run(graph);
    graph.destroy();
    expect((await doomed).progress).toBe(0);
  });

  it('leaves what a feed moved during the animation where the feed put it, when it is cancelled', async () => {
    const graph = testGraph(chain);
    const gliding = layout(graph, { algorithm: 'organic', duration: 60_000 }).subscribe();
    await nextMove(graph);
    graph.feed(
      of({
        blocks: { update: [{ id: 'a', x: 900, y: 800 }] },
        connections: { update: [{ id: 'a>b', points: [{ x: 1, y: 2 }] }] },
      }),
    );
    await nextMove(graph);
    expect(graph.hitTest({ x: 950, y: 830 })[0]).toEqual({ kind: 'block', id: 'a' });
    gliding.unsubscribe();
    expect(graph.blocks.all()).toEqual([block('a', 900, 800), ...chain.blocks.slice(1)]);
    expect(graph.connections.get('a>b').points).toEqual([{ x: 1, y: 2 }]);
  });
});
