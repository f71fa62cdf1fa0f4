import { userOf } from '../gestures/gestures.fixture';
import { block, link } from '../graph.fixture';

describe('the waypoints of a layout', () => {
  const points = [
    { x: 300, y: 330, heading: 'right', auto: true },
    { x: 500, y: 330, heading: 'right', label: true, auto: true },
  ];
  const start = (own = points) => {
    const user = userOf({
      blocks: [block('a', 100, 100), block('b', 600, 100), block('c', 600, 500)],
      connections: [link('a', 'b', { points: own })],
    });
    return { ...user, pointsNow: () => user.graph.connections.get('a>b').points };
  };

  it('go when an end is dragged, and come back on Escape and on undo', () => {
    const { graph, hold, drag, press, pointsNow } = start();
    hold([120, 120], [120, 200]);
    expect(pointsNow()).toBeUndefined();
    press('Escape');
    expect(pointsNow()).toEqual(points);
    drag([120, 120], [120, 200]);
    graph.history.undo();
    expect([pointsNow(), graph.history.canUndo]).toEqual([points, false]);
  });

  it("go when the user resizes or reconnects an end, but the user's own stay", () => {
    for (const patch of [
      { blocks: { update: [{ id: 'b', height: 90 }] } },
      { connections: { update: [{ id: 'a>b', targetBlockId: 'c' }] } },
    ]) {
      const { graph, pointsNow } = start([...points, { x: 1, y: 2 }]);
      graph.perform(patch);
      expect(pointsNow()).toEqual([{ x: 1, y: 2 }]);
    }
  });

  it('stay when the app moves an end', () => {
    const { graph, pointsNow } = start();
    graph.blocks.update({ id: 'a', x: 0 });
    expect(pointsNow()).toEqual(points);
  });

  it('go along, with all their fields, when both ends are dragged, aligned or duplicated', () => {
    const { graph, drag, pointsNow } = start();
    const lower = (by) => points.map((point) => ({ ...point, y: point.y + by }));
    graph.selection.select({ blocks: ['a', 'b'] });
    drag([120, 120], [120, 160]);
    expect(pointsNow()).toEqual(lower(40));
    graph.selection.select({ blocks: ['a', 'b', 'c'] });
    graph.commands.align('bottom');
    expect(pointsNow()).toEqual(lower(400));
    graph.runCommand('duplicate');
    const { x, y } = graph.blocks.all()[3];
    expect(graph.connections.all()[1].points).toEqual(
      points.map((point) => ({ ...point, x: point.x + x - 100, y: point.y + y - 100 })),
    );
  });

  it("all become the user's when one is edited", () => {
    const { graph, drag, pointsNow } = start();
    graph.selection.select({ connections: ['a>b'] });
    drag([300, 330], [300, 400]);
    expect(pointsNow()).toEqual([
      { x: 300, y: 400, heading: 'right' },
      { x: 500, y: 330, heading: 'right', label: true },
    ]);
  });
});
