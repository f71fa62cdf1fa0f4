import { Graph } from 'rxgraph';
import { keyPress, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { centerOf, intersects } from 'rxgraph/toolkit';
import { Subject } from 'rxjs';
import { block, collect, expectGraphError, link, seeded } from '../../../src/graph.fixture';
import { isolate } from './isolate';

/** Blocks far apart, named by the letters in connections such as `ab`. */
function entitiesOf(pairs) {
  const ids = [...new Set(pairs.replaceAll(' ', ''))].sort();
  return {
    blocks: ids.map((id, i) => block(id, (i % 3) * 5000, i * 700)),
    connections: pairs.split(' ').map(([source, target]) => link(source, target)),
  };
}
const CHAIN = 'ab bc cd de xb cy cz yw';
const idsIn = (graph) => graph.geometry.blocksIn(graph.usableRect);
const shown = (graph) => idsIn(graph).sort().join('');
const rectsOf = (graph, ids = idsIn(graph)) => ids.map((id) => graph.geometry.boundsOf('blocks', id));
const overlapsIn = (graph) =>
  rectsOf(graph).filter((a, i, all) => all.slice(0, i).some((b) => intersects(a, b)));

describe('isolate', () => {
  it('shows so many steps each way, compactly and in their order, at once and with no edit', () => {
    const graph = new Graph(entitiesOf(CHAIN));
    const [document, changes] = [JSON.stringify(graph), collect(graph.changes$)];
    isolate(graph, { around: ['c'], upstream: 2, downstream: 1 });
    expect(shown(graph)).toBe('abcdxyz');
    const [a, b, c, d] = rectsOf(graph, [...'abcd']);
    expect([a.x < b.x, b.x < c.x, c.x < d.x, c.x, overlapsIn(graph)]).toEqual([true, true, true, 10_000, []]);
    expect(graph.usableRect.width * graph.usableRect.height).toBeLessThan(700 * 300);
    expect(graph.hitTest(centerOf(a))[0].id).toBe('a');
    expect([JSON.stringify(graph), changes, graph.history.canUndo]).toEqual([document, [], false]);
  });

  it('goes one step each way by default, and none the way that is left out', () => {
    const graph = new Graph(entitiesOf(CHAIN));
    isolate(graph, { around: ['b'] });
    expect(shown(graph)).toBe('abcx');
    isolate(graph, { around: ['c'], downstream: Infinity });
    expect(shown(graph)).toBe('cdewyz');
  });

  it('puts back places, routes, selection and camera, also after a second isolation', () => {
    const graph = testGraph(entitiesOf(CHAIN));
    graph.connections.update({ id: 'b>c', points: [{ x: 7, y: 7 }] });
    graph.camera.set({ x: 12, y: 34, scale: 0.05 });
    graph.selection.blocks.select(['c', 'w']);
    const state = () => [
      rectsOf(graph, [...'abcdew']),
      graph.geometry.pathOf('b>c'),
      graph.selection.ids,
      graph.camera.state,
    ];
    const before = state();
    const first = isolate(graph, { around: ['c'] });
    expect([graph.selection.ids.blocks, graph.camera.state.scale]).toEqual([['c'], 1]);
    const second = isolate(graph, { around: ['b'] });
    first.end();
    expect([first.ended, shown(graph)]).toEqual([true, 'abcx']);
    second.end();
    expect(state()).toEqual(before);
  });

  it('counts hidden neighbours, and brings them in while the rest stays', () => {
    const graph = new Graph(entitiesOf(CHAIN));
    const view = isolate(graph, { around: ['b'] });
    const [before, sizes] = [rectsOf(graph, [...'abcx']), collect(view.shown$, ({ blocks }) => blocks.size)];
    expect([view.hiddenCount('c', 'downstream'), view.hiddenCount('c', 'upstream')]).toEqual([3, 0]);
    view.expand('c', 'downstream');
    expect([shown(graph), rectsOf(graph, [...'abcx']), overlapsIn(graph)]).toEqual(['abcdxyz', before, []]);
    expect([view.hiddenCount('c', 'downstream'), view.hiddenCount('d', 'downstream')]).toEqual([0, 1]);
    view.end();
    expect(sizes).toEqual([4, 7, 0]);
  });

  it('never overlaps or moves a block, whatever is expanded, in any direction', () => {
    const random = seeded(2);
    for (const direction of ['right', 'down', 'left', 'up']) {
      const graph = new Graph({
        blocks: Array.from({ length: 200 }, (_, id) =>
          block(id, 0, 0, { width: 40 + random(200), height: 30 + random(90) }),
        ),
        connections: Array.from({ length: 500 }, (_, id) =>
          link(random(4) ? random(200) : random(3), random(200), { id }),
        ),
      });
      const view = isolate(graph, { around: [0], direction });
      for (let step = 0; step < 25; step++) {
        const ids = idsIn(graph);
        const before = rectsOf(graph, ids);
        view.expand(ids[random(ids.length)], random(2) ? 'upstream' : 'downstream');
        expect([rectsOf(graph, ids), overlapsIn(graph)]).toEqual([before, []]);
      }
    }
  });

  it("sets a hub's neighbours in several columns, and stops at the limit", () => {
    const blocks = Array.from({ length: 301 }, (_, id) => block(id));
    const graph = new Graph({ blocks, connections: blocks.slice(1).map(({ id }) => link(0, id)) });
    const view = isolate(graph, { around: [0], limit: 121 });
    expect([idsIn(graph).length, view.isCut, view.hiddenCount(0, 'downstream')]).toEqual([121, true, 180]);
    expect(graph.usableRect.height).toBeLessThan(graph.usableRect.width);
    view.expand(0, 'downstream');
    expect([idsIn(graph).length, overlapsIn(graph)]).toEqual([242, []]);
  });

  it('shows the paths between two blocks, either way round, or else the shortest that ignore direction', () => {
    const graph = new Graph(entitiesOf('ab bd ac ce ed bz ya dq xq uv'));
    const between = (ends, more?) => (isolate(graph, { between: [...ends], ...more }), shown(graph));
    expect(['ad', 'da', 'bx', 'au'].map((ends) => between(ends))).toEqual(['abcde', 'abcde', 'bdqx', 'au']);
    expect(between('ad', { limit: 4 })).toBe('abd');
  });

  it('follows a feed, keeps blocks in place when it moves them, and ends when its block goes', () => {
    const graph = new Graph(entitiesOf(CHAIN));
    const patches = new Subject();
    graph.feed(patches);
    const view = isolate(graph, { around: ['b'] });
    const before = rectsOf(graph, [...'bc']);
    patches.next({
      blocks: { add: [block('n')], update: [{ id: 'c', x: -9000 }] },
      connections: { add: [link('b', 'n')] },
    });
    expect([shown(graph), rectsOf(graph, [...'bc']), overlapsIn(graph)]).toEqual(['abcnx', before, []]);
    patches.next({ connections: { remove: ['a>b'] }, blocks: { update: [{ id: 'x', hidden: true }] } });
    expect(shown(graph)).toBe('bcn');
    patches.next({ blocks: { remove: ['b'] } });
    expect([view.ended, shown(graph), rectsOf(graph, ['c'])[0].x]).toEqual([true, 'acdenwyz', -9000]);
  });

  it('lays out again when a block changes its size', async () => {
    const graph = new Graph(entitiesOf(CHAIN));
    isolate(graph, { around: ['b'] });
    graph.blocks.update({ id: 'a', height: 500, width: 400 });
    await graph.whenSettled();
    expect(overlapsIn(graph)).toEqual([]);
  });

  it('works by keys, and says what it does', () => {
    const input$ = new Subject();
    const graph = testGraph({ ...entitiesOf(CHAIN), input$ });
    const said = collect(graph.announcements$);
    isolate(graph, { around: ['b'] });
    graph.focus.set({ kind: 'block', id: 'c' });
    for (const key of [']', '[', 'Escape']) input$.next(keyPress(key));
    expect(said).toEqual([
      'b isolated. Showing 4 of 9 blocks. Escape shows all',
      '3 hidden downstream, shown by right bracket',
      '3 more shown downstream',
      'Nothing more upstream',
      'Showing the whole graph',
    ]);
    expect(graph.listCommands().map(({ name }) => name)).not.toContain('endIsolation');
  });

  it('lets a drag move a block in the view alone, and refuses a nudge', () => {
    const input$ = new Subject();
    const graph = testGraph({ ...entitiesOf(CHAIN), input$ });
    const changes = collect(graph.changes$);
    isolate(graph, { around: ['b'] });
    const [before] = rectsOf(graph, ['c']);
    const { x, y } = graph.camera.toScreen(centerOf(before));
    for (const input of [pointerDown(x, y), pointerMove(x, y + 50), pointerUp(x, y + 50)]) input$.next(input);
    expect(graph.selection.ids.blocks).toEqual(['c']);
    input$.next(keyPress('ArrowLeft', { shiftKey: true }));
    expect([rectsOf(graph, ['c']), changes]).toEqual([[{ ...before, y: before.y + 50 }], []]);
  });

  it('ends when an undo moves a block, so that the user sees it', () => {
    const graph = testGraph(entitiesOf(CHAIN));
    graph.perform({ blocks: { update: [{ id: 'w', x: 7 }] } });
    graph.perform({ blocks: { update: [{ id: 'c', name: 'C' }] } });
    const view = isolate(graph, { around: ['b'] });
    graph.history.undo();
    expect(view.ended).toBeFalse();
    graph.history.undo();
    expect(view.ended).toBeTrue();
  });

  it('keeps in view a block that the user makes', () => {
    const graph = testGraph(entitiesOf(CHAIN));
    isolate(graph, { around: ['b'] });
    graph.selection.blocks.select('c');
    graph.runCommand('duplicate');
    expect([idsIn(graph).length, overlapsIn(graph)]).toEqual([5, []]);
  });

  it('refuses bad options, and then leaves the present isolation as it is', () => {
    const graph = new Graph(entitiesOf(CHAIN));
    const view = isolate(graph, { around: ['b'] });
    expectGraphError(() => isolate(graph, { around: ['nope'] }), 'unknown-id', 'nope');
    expectGraphError(() => isolate(graph, { around: 'b' }), 'invalid-argument', 'around');
    expectGraphError(() => isolate(graph, { around: ['b'], upstream: -1 }), 'invalid-argument', 'upstream');
    expectGraphError(() => isolate(graph, {}), 'invalid-argument', 'around or between');
    expectGraphError(() => view.expand('e', 'upstream'), 'unknown-id', 'not shown');
    expectGraphError(() => view.expand('b', 'up'), 'invalid-argument', 'upstream');
    expect([view.ended, shown(graph)]).toEqual([false, 'abcx']);
    graph.destroy();
    expect(view.ended).toBeTrue();
  });
});
