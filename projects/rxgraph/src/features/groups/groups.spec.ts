import { keyPress, pointerDown, pointerMove, testGraph } from 'rxgraph/testing';
import { map } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { block, idsOf, link, marbles } from '../../graph.fixture';

const rect = (x, y, width, height) => ({ x, y, width, height });
const entities = {
  blocks: [
    block('a', 100, 100, { group: 'wrap' }),
    block('b', 100, 200, { group: 'wrap' }),
    block('c', 620, 130, { group: 'area' }),
    block('free', 400, 600),
  ],
  connections: [link('a', 'b'), link('a', 'c'), link('b', 'c')],
  groups: [
    { id: 'wrap', name: 'Wrap' },
    { id: 'area', rect: rect(600, 100, 300, 300) },
  ],
};
const frameOf = (graph, id) => graph.geometry.boundsOf('groups', id);

describe('dragging a group', () => {
  it('moves a fixed area with its blocks, and both back on Escape', () => {
    marbles(({ cold, expectObservable }) => {
      const input$ = cold(' -d-m-e', {
        d: pointerDown(800, 350),
        m: pointerMove(830, 350),
        e: keyPress('Escape'),
      });
      const expected = '    ---p-o';
      const graph = testGraph({ ...entities, input$ });
      expectObservable(
        graph.changes$.pipe(map(() => [frameOf(graph, 'area').x, graph.blocks.get('c').x])),
      ).toBe(expected, { p: [630, 650], o: [600, 620] });
    });
  });

  it('carries nested groups too', () => {
    const { graph, drag } = userOf({
      ...entities,
      groups: [
        { id: 'wrap', group: 'area' },
        { id: 'area', rect: rect(50, 50, 700, 400) },
      ],
    });
    drag([400, 400], [410, 420]);
    expect([frameOf(graph, 'wrap'), graph.blocks.get('c').y]).toEqual([rect(90, 100, 140, 200), 150]);
  });

  it('can leave its blocks behind, by the setting or its own field', () => {
    const { graph, drag } = userOf({ ...entities, settings: { groupsCarryMembers: false } });
    graph.groups.update({ id: 'area', carriesMembers: true });
    drag([90, 180], [120, 180]);
    drag([800, 350], [830, 350]);
    expect([graph.groups.get('wrap').rect, graph.blocks.get('a').x, graph.blocks.get('c').x]).toEqual([
      rect(110, 80, 140, 200),
      100,
      650,
    ]);
  });

  it('is switched off by the setting or its own field', () => {
    const { graph, drag } = userOf({ ...entities, settings: { canDragGroups: false } });
    graph.groups.update({ id: 'area', draggable: true });
    drag([90, 180], [120, 180]);
    drag([800, 350], [830, 350]);
    expect([frameOf(graph, 'wrap').x, frameOf(graph, 'area').x]).toEqual([80, 630]);
  });

  it('leaves the inside of one that fills the view to the camera, until it is selected', () => {
    const { graph, drag, click } = userOf({ groups: [{ id: 'g', rect: rect(0, 0, 2000, 2000) }] });
    drag([500, 400], [530, 400]);
    expect(frameOf(graph, 'g').x).toBe(0);
    click(500, 400);
    drag([500, 400], [530, 400]);
    expect(frameOf(graph, 'g').x).toBe(30);
  });
});

describe('dragging blocks in and out of groups', () => {
  const groupAfter = (id, from, to, options) => {
    const { graph, drag } = userOf({ ...entities, ...options });
    drag(from, to);
    return graph.blocks.get(id).group;
  };

  it('goes by where the pointer is let go', () => {
    expect([
      groupAfter('free', [420, 620], [750, 320]),
      groupAfter('free', [420, 620], [150, 180]),
      groupAfter('c', [640, 150], [450, 150]),
      groupAfter('a', [120, 120], [750, 320]),
    ]).toEqual(['area', 'wrap', undefined, 'area']);
  });

  it('stretches a wrapping group a little before it lets go', () => {
    expect([groupAfter('a', [120, 120], [300, 120]), groupAfter('a', [120, 120], [400, 120])]).toEqual([
      'wrap',
      undefined,
    ]);
  });

  it('keeps a wrapping group whose blocks all move', () => {
    const { graph, drag } = userOf(entities);
    graph.selection.blocks.select(['a', 'b']);
    drag([120, 120], [420, 420]);
    expect(frameOf(graph, 'wrap').x).toBe(380);
  });

  it('can be switched off', () => {
    expect(groupAfter('free', [420, 620], [750, 320], { settings: { canRegroup: false } })).toBeUndefined();
  });
});

describe('collapsing a group', () => {
  it('by its handle hides what is inside and brings the outside connections to its box, a lane each', () => {
    const { graph, click } = userOf(entities);
    click(194, 80);
    const starts = ['a>b', 'a>c', 'b>c']
      .map((id) => graph.geometry.pathOf(id)?.points[0])
      .map((start) => start && [start.x, start.y]);
    expect([frameOf(graph, 'wrap'), starts]).toEqual([
      rect(80, 80, 200, 56),
      [undefined, [280, 108], [280, 108]],
    ]);
    expect(graph.geometry.pathOf('a>c').points[1]).not.toEqual(graph.geometry.pathOf('b>c').points[1]);
    expect(graph.hitTest({ x: 150, y: 120 })).toEqual([{ kind: 'group', id: 'wrap' }]);
    expect(graph.connections.all()).toEqual(entities.connections);
  });

  it('keeps what is inside with the box as it is moved and expanded', () => {
    const { graph, click, drag } = userOf({ ...entities, settings: { groupsCarryMembers: false } });
    graph.commands.toggleCollapse(['wrap']);
    drag([100, 100], [100, 400]);
    click(254, 408);
    expect([frameOf(graph, 'wrap'), idsOf(graph.hitTest({ x: 110, y: 410 }))]).toEqual([
      rect(80, 380, 140, 200),
      ['a', 'wrap'],
    ]);
  });
});
