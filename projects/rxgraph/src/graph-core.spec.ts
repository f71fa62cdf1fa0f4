import { keyPress, pointerDown, pointerMove, pointerUp, withTestInput } from 'rxgraph/testing';
import { Subject } from 'rxjs';
import { connecting } from './features/connecting/connecting';
import { dragging } from './features/dragging/dragging';
import { editing } from './features/editing/editing';
import { groupEditing } from './features/groups/group-editing';
import { history, historyOf } from './features/history/history';
import { keyboard } from './features/keyboard/keyboard';
import { resizing } from './features/resizing/resizing';
import { speech } from './features/speech/speech';
import { Graph } from './graph';
import { GraphCore } from './graph-core';
import { block, collect, detailsOf, expectGraphError, idsOf, link } from './graph.fixture';

describe('GraphCore', () => {
  const anchors = [
    { id: 'in', type: 'IN' },
    { id: 'out', type: 'OUT' },
  ];
  const entities = {
    blocks: [block('a', 100, 100, { anchors }), block('b', 500, 400, { anchors, group: 'g' })],
    connections: [link('a', 'b', { sourceAnchorId: 'out', targetAnchorId: 'in' })],
    groups: [{ id: 'g' }],
  };
  const drag = (x, y, toX, toY, keys) => [
    pointerDown(x, y, keys),
    pointerMove(toX, toY, keys),
    pointerUp(toX, toY, keys),
  ];
  function coreAfter(inputs, layers = []) {
    const input$ = new Subject();
    const graph = withTestInput(new GraphCore({ ...entities, layers }), { input$ });
    inputs.forEach((input) => input$.next(input));
    return graph;
  }
  const clickA = [pointerDown(150, 115), pointerUp(150, 115)];
  const EDITS = [
    [dragging, drag(150, 115, 250, 215)],
    [resizing, [...clickA, ...drag(200, 160, 250, 215)]],
    [connecting, drag(600, 430, 100, 130)],
    [editing, [...clickA, keyPress('Delete')]],
    [groupEditing, [...clickA, keyPress('g', { ctrlKey: true })]],
  ];

  for (const [feature, inputs] of EDITS) {
    it(`has ${feature.name} only when that is listed`, () => {
      const others = [keyboard, speech, ...EDITS.map(([one]) => one)].filter(
        (one) => one !== feature && one !== dragging,
      );
      const unedited = coreAfter([]).toJSON();
      expect(
        coreAfter(
          inputs,
          others.map((make) => make()),
        ).toJSON(),
      ).toEqual(unedited);
      expect(coreAfter(inputs, [feature()]).toJSON()).not.toEqual(unedited);
    });
  }

  it('selects by a click and a marquee, and by key with the keyboard feature', () => {
    const keys = [keyPress('ArrowRight'), keyPress('Enter')];
    const graphs = [
      coreAfter(clickA),
      coreAfter(drag(50, 50, 700, 600, { shiftKey: true })),
      coreAfter(keys),
      coreAfter(keys, [keyboard()]),
    ];
    expect(graphs.map(({ selection }) => selection.ids.blocks)).toEqual([['a'], ['a', 'b'], [], ['b']]);
  });

  it('starts no connection by key without the keyboard feature, which would finish it', () => {
    const started = (...layers) => coreAfter([...clickA, keyPress('c')], layers).gesturing;
    expect([started(connecting()), started(connecting(), keyboard())]).toEqual([false, true]);
  });

  it('tells a screen reader only of the keys that it has', async () => {
    const helpOf = async (graph) => {
      const host = document.body.appendChild(document.createElement('div'));
      graph.attach(host);
      await graph.whenSettled();
      const id = host.firstElementChild.getAttribute('aria-describedby');
      const { textContent } = document.getElementById(id);
      graph.destroy();
      host.remove();
      return textContent;
    };
    const layers = [keyboard(), speech()];
    expect([
      await helpOf(new GraphCore({ layers })),
      await helpOf(new GraphCore({ layers, settings: { words: { help: 'Pfeiltasten' } } })),
      await helpOf(new Graph()),
    ]).toEqual([
      'Arrow keys go from block to block, N and P along connections. Enter selects.',
      'Pfeiltasten',
      new Graph().words.help,
    ]);
  });

  it('undoes with the history feature, once however often that is listed', () => {
    const moves = [
      ...drag(150, 115, 250, 115),
      ...drag(250, 115, 350, 115),
      keyPress('z', { ctrlKey: true }),
    ];
    const graph = coreAfter(moves, [history(), dragging(), history()]);
    expect([graph.blocks.get('a').x, historyOf(graph).canUndo, historyOf(graph).canRedo]).toEqual([
      200,
      true,
      true,
    ]);
    expectGraphError(() => historyOf(new GraphCore()), 'invalid-argument', 'history()');
  });

  it('loses a feature that is removed, unless it is a Graph’s own', () => {
    const [core, graph] = [new GraphCore(), new Graph()];
    for (const one of [core, graph]) one.addLayer(editing()).remove();
    expect([core, graph].map((one) => one.listCommands().some(({ name }) => name === 'delete'))).toEqual([
      false,
      true,
    ]);
  });

  it('sets its layers up once it is complete, and says what is wrong with one', () => {
    const seen = [];
    new Graph({
      ...entities,
      layers: [
        { type: 'behavior', setup: (graph) => void seen.push(graph.blocks.size, graph.history.canUndo) },
      ],
    });
    expect(seen).toEqual([2, false]);
    expectGraphError(() => new GraphCore({ layers: [keyboard] }), 'invalid-argument', 'Call it');
    expectGraphError(() => new Graph({ layers: keyboard() }), 'invalid-argument', 'array');
  });

  it('performs a patch as the user', () => {
    const graph = new GraphCore(entities);
    const [errors, edits] = [collect(graph.errors$, ({ code }) => code), detailsOf(graph, 'edit')];
    const rename = (name, options) => graph.perform({ blocks: { update: [{ id: 'a', name }] } }, options);
    graph
      .on('edit')
      .subscribe(({ detail, preventDefault }) => detail.action === 'banned' && preventDefault());
    expect([
      rename('A'),
      rename('A'),
      rename('B', { action: 'banned' }),
      rename(5),
      graph.perform({ nodes: [] }),
    ]).toEqual([true, false, false, false, false]);
    graph.updateSettings({ readonly: true });
    expect([rename('C'), graph.blocks.get('a').name, edits[0].action, errors]).toEqual([
      false,
      'A',
      'edit',
      ['invalid-field', 'invalid-patch'],
    ]);
  });

  it('gives the connections of a block or a group, by direction and anchor', () => {
    const graph = new GraphCore(entities);
    graph.connections.add([
      link('a', 'a'),
      link('b', 'a', { targetAnchorId: 'in' }),
      { id: 'to g', sourceBlockId: 'a', targetGroupId: 'g' },
    ]);
    const of = (...call) => idsOf(graph.connectionsOf(...call)).join();
    expect([
      of('a'),
      of('a', { direction: 'in' }),
      of('a', { anchorId: 'out' }),
      of('a', { direction: 'out', anchorId: 'in' }),
      of('g', { kind: 'groups' }),
      of('nobody'),
    ]).toEqual(['a>b,a>a,b>a,to g', 'a>a,b>a', 'a>b', '', 'to g', '']);
    expectGraphError(() => of('a', { direction: 'up' }), 'invalid-argument', '"up"');
  });

  it('finds the connections whose line, and not just whose box, is in an area', () => {
    const graph = new GraphCore({ ...entities, settings: { connectionKind: 'straight' } });
    const near = (x, y) => graph.geometry.connectionsIn({ x: x - 10, y: y - 10, width: 20, height: 20 });
    expect([near(350, 280), near(450, 180)]).toEqual([['a>b'], []]);
    graph.blocks.update({ id: 'b', hidden: true });
    expect(near(350, 280)).toEqual([]);
  });

  it('lists its selection buckets', () => {
    const { selection } = new GraphCore();
    selection.addBucket('notes');
    expect(selection.buckets.map(({ name }) => name)).toEqual(['blocks', 'connections', 'groups', 'notes']);
  });

  it('gives the bounds that its camera is held to', () => {
    const graph = withTestInput(new GraphCore({ blocks: [block('a'), block('b', 5000, 4000)] }));
    const { camera } = graph;
    expect(camera.bounds).toEqual({
      minX: -Infinity,
      maxX: Infinity,
      minY: -Infinity,
      maxY: Infinity,
      minScale: 0.01,
      maxScale: 1,
    });
    graph.updateSettings({ constrainCameraToGraph: true });
    const { minX, maxY, minScale } = camera.bounds;
    camera.set({ x: -1e6, y: 1e6 });
    expect([camera.state.x, camera.state.y]).toEqual([minX, maxY]);
    camera.set({ scale: 0.001 });
    expect(camera.state.scale).toBe(minScale);
  });
});
