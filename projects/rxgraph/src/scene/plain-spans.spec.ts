import { pathBounds } from '../../toolkit/src/geometry/path-measures';
import { Graph } from '../graph';
import { seeded } from '../graph.fixture';
import { randomEdit } from '../random-edits.fixture';
import { Runtime } from '../stage/runtime';

describe('the box of a connection in the index', () => {
  function faultsOf(entities, settings = {}) {
    const runtime = new Runtime();
    runtime.updateSettings(settings);
    runtime.store.replace(entities, 'api');
    const { scene, store } = runtime;
    const { whole, rising } = scene.indexes().connections;
    return store.connections.all().filter((_, slot) => {
      const path = scene.router.pathOf(slot);
      if (!path) return whole.has(slot);
      const [box, bounds] = [whole.get(slot), pathBounds(path)];
      const [first, last] = [path.points[0], path.points.at(-1)];
      return (
        Object.keys(bounds).some((side) => !(Math.abs(box[side] - bounds[side]) < 1e-6)) ||
        !!rising[slot] !== (last.x - first.x) * (last.y - first.y) < 0
      );
    });
  }

  const random = seeded(1);
  const blocks = Array.from({ length: 300 }, (_, id) => ({
    id,
    x: random(600) - 300,
    y: random(600) - 300,
    width: 1 + random(300),
    height: 1 + random(300),
  }));
  const connections = Array.from({ length: 3000 }, () => ({
    sourceBlockId: random(300),
    targetBlockId: random(300),
  }));

  it('is that of its path, however two blocks lie', () => {
    expect(faultsOf({ blocks, connections })).toEqual([]);
  });

  it("is that of the app's own Bézier", () => {
    const bezier = ({ source, target }) => ({ shape: 'line', points: [source, { x: 0, y: -900 }, target] });
    expect(faultsOf({ blocks, connections }, { connectionPaths: { bezier } })).toEqual([]);
  });

  it('is that of its path among anchors, groups, waypoints and hidden blocks', () => {
    const [graph, random] = [new Graph(), seeded(2)];
    for (let edit = 0; edit < 1500; edit++) randomEdit(graph, random, 700);
    expect(graph.connections.size).toBeGreaterThan(50);
    expect(faultsOf(graph.toJSON())).toEqual([]);
  });
});
