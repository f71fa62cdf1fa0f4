import { keyPress, pointerDown, pointerMove, pointerUp } from 'rxgraph/testing';
import { map, merge } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { block, collect, detailsOf, link } from '../../graph.fixture';

describe('dropping', () => {
  let graph, act, drag, log;
  const source = document.createElement('button');
  const fromPalette = { pointer: { ...pointerDown(-50, 200).pointer, source } };
  const WAYS = {
    'on the canvas': ['a', (x, y) => drag([150, 130], [x, y])],
    'from a palette': ['new', (x, y) => act(fromPalette, pointerMove(x, y), pointerUp(x, y))],
  };
  beforeEach(() => {
    ({ graph, act, drag } = userOf({
      blocks: [block('a', 100, 100), block('b', 100, 400), block('c', 700, 400)],
      connections: [link('b', 'c'), link('a', 'c')],
      groups: [{ id: 'g', rect: { x: 600, y: 50, width: 300, height: 200 } }],
    }));
    graph.addPaletteItem(source, () => ({ id: 'new', width: 100, height: 60 }));
    const events = ['drag-start', 'drag-move', 'drop', 'drag-end'].map((name) =>
      graph
        .on(name)
        .pipe(map(({ detail }) => `${name} ${detail.blockIds}${detail.cancelled ? ' cancelled' : ''}`)),
    );
    log = collect(merge(...events));
  });

  for (const [way, [id, dropAt]] of Object.entries(WAYS)) {
    const BENEATH = [
      [150, 430, { kind: 'block', id: 'b' }],
      [400, 430, { kind: 'connection', id: 'b>c' }],
      [700, 150, { kind: 'group', id: 'g' }],
      [400, 650, undefined],
    ];
    for (const [x, y, over] of BENEATH) {
      it(`${way} names the ${over?.kind ?? 'nothing'} beneath`, () => {
        const drops = detailsOf(graph, 'drop');
        dropAt(x, y);
        expect(drops).toEqual([{ blockIds: [id], world: { x, y }, over }]);
        expect(log).toEqual(['drag-start', 'drag-move', 'drop', 'drag-end'].map((name) => `${name} ${id}`));
      });
    }

    it(`${way} has what handlers of drop and drag-end edit in its undo step`, () => {
      const before = graph.toJSON();
      graph.on('drop').subscribe(() => graph.blocks.remove('b'));
      graph.on('drag-end').subscribe(() => graph.commands.add({ id: 'note', width: 10, height: 10 }));
      dropAt(400, 650);
      const after = graph.toJSON();
      expect([graph.blocks.has('b'), graph.blocks.has('note')]).toEqual([false, true]);
      graph.history.undo();
      expect([graph.toJSON(), graph.history.canUndo]).toEqual([before, false]);
      graph.history.redo();
      expect(graph.toJSON()).toEqual(after);
    });

    for (const name of ['drag-start', 'drop']) {
      it(`${way} leaves nothing if ${name} is vetoed`, () => {
        const before = graph.toJSON();
        graph.on('drop').subscribe(() => graph.blocks.remove('b'));
        graph.on(name).subscribe(({ preventDefault }) => preventDefault());
        dropAt(400, 650);
        expect([graph.toJSON(), graph.history.canUndo, graph.gesturing]).toEqual([before, false, false]);
        expect(log.at(-1)).toMatch(name === 'drop' ? /^drag-end.* cancelled$/ : /^drag-start/);
      });
    }
  }

  it('can still be undone from drag-end', () => {
    graph.on('drag-end').subscribe(() => graph.history.undo());
    drag([150, 130], [400, 650]);
    expect([graph.blocks.get('a').x, graph.history.canUndo]).toEqual([100, false]);
  });

  it('does not happen after Escape, or outside the graph', () => {
    act(pointerDown(150, 130), pointerMove(400, 650), keyPress('Escape'), pointerUp(400, 650));
    act(fromPalette, pointerMove(400, 650), pointerMove(-50, 650), pointerUp(-50, 650));
    expect(log.filter((line) => !/start|move/.test(line))).toEqual([
      'drag-end a cancelled',
      'drag-end  cancelled',
    ]);
  });
});
