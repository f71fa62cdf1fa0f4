import { centerOf } from '../../../toolkit/src/geometry/rect';
import { userOf } from '../../gestures/gestures.fixture';
import { block, link } from '../../graph.fixture';

describe('copies and new blocks', () => {
  // With no system clipboard, the graph uses its own last copy.
  beforeEach(() => spyOnProperty(navigator, 'clipboard').and.returnValue(undefined));
  const frame = { id: 'frame', rect: { x: 400, y: 400, width: 400, height: 300 } };

  it('pastes a collapsed group as its box on the point, each time a little further on', async () => {
    const { graph } = userOf({
      blocks: [block('a', 0, 0, { group: 'g' }), block('b', 2000, 2000, { group: 'g' })],
      groups: [{ id: 'g', collapsed: true }],
    });
    graph.selection.select({ groups: ['g'] });
    await graph.clipboard.copy();
    await graph.clipboard.paste({ x: 500, y: 400 });
    await graph.clipboard.paste({ x: 500, y: 400 });
    const middles = graph.groups.all().map(({ id }) => centerOf(graph.geometry.boundsOf('groups', id)));
    expect(middles.slice(1)).toEqual([
      { x: 500, y: 400 },
      { x: 524, y: 424 },
    ]);
  });

  it('joins the frame that it is put in, unless it is as large', async () => {
    const { graph } = userOf({ groups: [frame] });
    const id = graph.commands.add({ width: 100, height: 60 }, { x: 500, y: 500 });
    await graph.clipboard.copy();
    await graph.clipboard.paste({ x: 700, y: 600 });
    await graph.clipboard.paste({ x: 100, y: 100 });
    expect(graph.blocks.all().map(({ group }) => group)).toEqual(['frame', 'frame', undefined]);

    graph.blocks.remove(id);
    graph.selection.select({ groups: ['frame'] });
    await graph.clipboard.copy();
    await graph.clipboard.paste();
    expect(graph.groups.all().map(({ rect, group }) => [rect.x, group])).toEqual([
      [400, undefined],
      [424, undefined],
    ]);
  });

  it('leaves automatic groups to groupBy', () => {
    const { graph } = userOf({
      blocks: [block('a', 0, 0, { is: 'task' })],
      settings: { groupBy: ({ is }) => is },
    });
    graph.commands.selectAll();
    graph.commands.duplicate();
    expect([graph.groups.size, [...graph.selection.blocks.ids]]).toEqual([1, [graph.blocks.all()[1].id]]);
  });

  it('takes the focus, so that keys act on the copy; and cuts what has the focus', async () => {
    const { graph, press } = userOf({ blocks: [block('a', 450, 370)] });
    press('ArrowRight');
    press('d', { ctrlKey: true });
    press('ArrowRight', { altKey: true, shiftKey: true });
    expect(graph.blocks.all().map(({ width }) => width)).toEqual([100, 110]);
    graph.selection.clear();
    await graph.clipboard.cut();
    expect(graph.blocks.all().map(({ id }) => id)).toEqual(['a']);
  });
});

describe('what goes out of sight', () => {
  const entities = {
    blocks: [block('a', 0, 0, { group: 'g' }), block('b', 300, 0)],
    connections: [link('a', 'b')],
    groups: [{ id: 'g' }],
  };

  it('is deselected, however it goes', () => {
    const { graph } = userOf(entities);
    const selected = () => ['blocks', 'connections'].flatMap((kind) => [...graph.selection[kind].ids]);
    graph.selection.select({ blocks: ['a', 'b'], connections: ['a>b'] });
    graph.groups.update({ id: 'g', collapsed: true });
    expect(selected()).toEqual(['b', 'a>b']);
    graph.blocks.update({ id: 'b', hidden: true });
    expect(selected()).toEqual([]);
  });

  it('is removed if it is a group whose last member leaves', () => {
    const { graph } = userOf(entities);
    graph.selection.select({ blocks: ['a'] });
    graph.commands.ungroup();
    expect([graph.groups.size, graph.blocks.size]).toEqual([0, 2]);
  });
});
