import { pointerDown, pointerMove, pointerUp } from 'rxgraph/testing';
import { userOf } from '../../gestures/gestures.fixture';
import { block, link } from '../../graph.fixture';
import { splicing } from './splicing';

describe('splicing', () => {
  let graph, act, drag, press;
  const anchors = [
    { id: 'out', type: 'OUT' },
    { id: 'in', type: 'IN', maxConnections: 1 },
  ];
  const wire = (from, to, more) => link(from, to, { sourceAnchorId: 'out', targetAnchorId: 'in', ...more });
  const wiring = () =>
    graph.connections
      .all()
      .map((c) => `${c.sourceBlockId}.${c.sourceAnchorId} ${c.targetBlockId}.${c.targetAnchorId}`);
  const WHOLE = ['a.out b.in'];
  function start(settings, layers = [splicing()]) {
    ({ graph, act, drag, press } = userOf({
      blocks: [
        block('a', 0, 100, { anchors }),
        block('b', 800, 100, { anchors }),
        block('m', 400, 400, { anchors }),
      ],
      connections: [wire('a', 'b', { label: 'rows', dashed: true })],
      settings,
      layers,
    }));
  }
  beforeEach(() => start());

  it('puts a block into the connection that it is dropped on, in the undo step of the drag', () => {
    const before = graph.toJSON();
    drag([450, 430], [450, 130]);
    expect(graph.connections.all()).toEqual([
      wire('a', 'm', { id: 'a>b', label: 'rows', dashed: true }),
      wire('m', 'b', { id: jasmine.any(String), dashed: true }),
    ]);
    graph.history.undo();
    expect([graph.toJSON(), graph.history.canUndo]).toEqual([before, false]);
  });

  it('takes a line that only the block lies on, and a block from a palette', () => {
    const source = document.createElement('button');
    graph.addPaletteItem(source, () => ({ id: 'new', width: 100, height: 60 }));
    act({ pointer: { ...pointerDown(-50, 0).pointer, source } }, pointerMove(300, 150), pointerUp(300, 150));
    expect(wiring()).toEqual(['a.out new.undefined', 'new.undefined b.in']);
  });

  const REFUSALS = {
    'unless it is listed': () => start({}, []),
    'if either half is against canConnect': () =>
      start({ canConnect: ({ sourceBlockId }) => sourceBlockId !== 'm' }),
    'if connecting is off': () => start({ canConnect: false }),
    'for a block with no way in': () => graph.blocks.update({ id: 'm', anchors: [anchors[0]] }),
    'for several blocks': () => (
      graph.blocks.add(block('n', 400, 600)),
      graph.selection.blocks.select(['m', 'n'])
    ),
    'on a veto': () =>
      graph
        .on('edit')
        .subscribe(({ detail, preventDefault }) => detail.action === 'splice' && preventDefault()),
  };
  for (const [when, arrange] of Object.entries(REFUSALS)) {
    it(`only moves ${when}`, () => {
      arrange();
      drag([450, 430], [450, 130]);
      expect([wiring(), graph.blocks.get('m').y]).toEqual([WHOLE, 100]);
    });
  }

  it('leaves alone a block that is connected already', () => {
    graph.connections.add(wire('b', 'm'));
    drag([450, 430], [450, 130]);
    expect(wiring()).toEqual([...WHOLE, 'b.out m.in']);
  });

  describe('when the user deletes', () => {
    beforeEach(() => {
      graph.blocks.add(block('n', 600, 400, { anchors }));
      graph.setEntities({ connections: [wire('a', 'm', { label: 'rows' }), wire('m', 'n'), wire('n', 'b')] });
    });
    const remove = (...ids) => (graph.selection.blocks.select(ids), press('Delete'));

    it('joins the neighbours of a chain, in the same undo step', () => {
      const before = graph.toJSON();
      remove('m', 'n');
      expect(graph.connections.all()).toEqual([wire('a', 'b', { id: 'a>m', label: 'rows' })]);
      graph.history.undo();
      expect(graph.toJSON()).toEqual(before);
    });

    it('joins nothing at an end, at a fork, against canConnect, or for the app’s own edit', () => {
      const joinsAfter = (edit) => {
        edit();
        const joined = graph.connections
          .all()
          .some(({ id, targetBlockId }) => id === 'a>m' && targetBlockId !== 'm');
        graph.history.undo();
        return joined;
      };
      expect([
        joinsAfter(() => remove('m')),
        joinsAfter(() => remove('m', 'n', 'b')),
        joinsAfter(() => graph.blocks.remove('m')),
        joinsAfter(() => graph.batch(() => (graph.connections.add(link('m', 'b')), remove('m')))),
        joinsAfter(() => (graph.updateSettings({ canConnect: () => false }), remove('m'))),
      ]).toEqual([true, false, false, false, false]);
    });
  });

  it('leaves each end label at its own end, through a splice and a rejoin', () => {
    const endLabels = () => graph.connections.all().map((c) => [c.sourceLabel, c.targetLabel]);
    graph.connections.update({ id: 'a>b', sourceLabel: '1', targetLabel: 'n' });
    drag([450, 430], [450, 130]);
    expect(endLabels()).toEqual([
      ['1', undefined],
      [undefined, 'n'],
    ]);
    graph.selection.select({ blocks: ['m'] });
    graph.commands.delete();
    expect(endLabels()).toEqual([['1', 'n']]);
  });
});
