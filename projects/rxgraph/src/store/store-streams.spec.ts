import { config, of, Subject } from 'rxjs';
import { Graph } from '../graph';
import { block, collect, detailsOf, expectGraphError, link } from '../graph.fixture';

describe("the store's streams", () => {
  let graph;
  beforeEach(
    () => (graph = new Graph({ blocks: [block('a'), block('b', 300)], connections: [link('a', 'b')] })),
  );

  describe('a feed', () => {
    it('reports a bad patch and goes on', () => {
      const errors = collect(graph.errors$, ({ code }) => code);
      const origins = collect(graph.changes$, ({ origin }) => origin);
      graph.feed(
        of({ blocks: { update: [{ id: 'a', x: NaN }] } }, null, { blocks: { update: [{ id: 'a', x: 4 }] } }),
      );
      expect([errors, origins, graph.blocks.get('a').x]).toEqual([
        ['invalid-geometry', 'invalid-patch'],
        ['feed'],
        4,
      ]);
    });

    it('reports the failure of its source', () => {
      const [source, errors] = [new Subject(), collect(graph.errors$)];
      graph.feed(source);
      source.error(new Error('socket closed'));
      expect([errors[0].code, errors[0].cause.message]).toEqual(['feed-failed', 'socket closed']);
    });
  });

  describe('block-change', () => {
    it('proposes each update with the previous and the proposed block, before it is applied', () => {
      const seen = collect(graph.on('block-change'), ({ detail }) => [
        detail.previous.x,
        detail.block.x,
        graph.blocks.get('a').x,
      ]);
      graph.apply({ blocks: { add: [block('c')], update: [{ id: 'a', x: 8 }] } });
      expect(seen).toEqual([[0, 8, 0]]);
    });

    it('keeps a vetoed block as it is, and lets the rest through', () => {
      graph
        .on('block-change')
        .subscribe(({ detail, preventDefault }) => detail.block.id === 'a' && preventDefault());
      graph.blocks.update(['a', 'b'].map((id) => ({ id, y: 50, selected: true })));
      expect(graph.blocks.all().map(({ y }) => y)).toEqual([0, 50]);
      expect([...graph.selection.blocks.ids]).toEqual(['b']);
    });

    it('keeps what a handler writes, and does not bring back what it removes', () => {
      graph.on('block-change').subscribe(({ detail }) => {
        if (detail.block.id !== 'a' || detail.block.name) return;
        graph.apply({ blocks: { update: [{ id: 'a', name: 'moved' }], remove: ['b'] } });
      });
      graph.blocks.update(['a', 'b'].map((id) => ({ id, y: 50 })));
      expect(graph.blocks.all()).toEqual([block('a', 0, 50, { name: 'moved' })]);
    });
  });

  describe('subscribers', () => {
    let thrown;
    beforeEach(() => {
      jasmine.clock().install();
      thrown = [];
      config.onUnhandledError = (error) => thrown.push(error);
    });
    afterEach(() => {
      jasmine.clock().uninstall();
      config.onUnhandledError = null;
    });

    it('all see changes in the order applied, when one of them edits', () => {
      graph.changes$.subscribe(
        ({ blocks }) => blocks[0].after.x === 1 && graph.blocks.update({ id: 'a', x: 2 }),
      );
      const seen = collect(graph.changes$, ({ blocks }) => [blocks[0].before.x, blocks[0].after.x]);
      graph.blocks.update({ id: 'a', x: 1 });
      expect(seen).toEqual([
        [0, 1],
        [1, 2],
      ]);
    });

    it('that throw disturb neither the edit nor the others', () => {
      const fail = () => {
        throw new Error('boom');
      };
      graph.changes$.subscribe(fail);
      graph.on('block-change').subscribe(fail);
      const [changes, proposals] = [collect(graph.changes$), detailsOf(graph, 'block-change')];
      graph.blocks.update({ id: 'a', x: 1 });
      graph.blocks.update({ id: 'a', x: 2 });
      jasmine.clock().tick(1);
      expect([changes.length, proposals.length, thrown.length, graph.blocks.get('a').x]).toEqual([
        2, 2, 4, 2,
      ]);
    });

    it('that propose for ever get an error in place of a stack overflow', () => {
      graph
        .on('block-change')
        .subscribe(({ detail }) => graph.blocks.update({ id: 'a', x: detail.block.x + 1 }));
      graph.blocks.update({ id: 'a', x: 1 });
      jasmine.clock().tick(1);
      expect(thrown.map(({ code }) => code)).toEqual(['edit-loop']);
    });
  });

  it('completes every stream and ends every feed on destroy', () => {
    const { camera, selection, blocks } = graph;
    const streams = () => [
      ...[graph.changes$, graph.errors$, graph.usableRect$, graph.on('click'), blocks.watch('a')],
      ...[
        camera.state$,
        camera.level$,
        selection.blocks.ids$,
        selection.groups.entities$,
        selection.blocks.views$,
      ],
    ];
    const [subscriptions, source] = [streams().map((stream$) => stream$.subscribe()), new Subject()];
    graph.feed(source);
    graph.destroy();
    subscriptions.push(...streams().map((stream$) => stream$.subscribe()));

    expect(subscriptions.map(({ closed }) => closed)).not.toContain(false);
    expect(source.observed).toBeFalse();
    expectGraphError(() => blocks.remove('a'), 'destroyed');
  });
});
