import { inflate, intersects } from '../../toolkit/src/geometry/rect';
import { block, link, seeded } from '../graph.fixture';
import { Runtime } from '../stage/runtime';

function sceneOf(entities) {
  const { store, scene } = new Runtime();
  store.replace(entities, 'load');
  const boxes = () =>
    store.connections.all().map(({ id }) => scene.indexes().labels.get(store.connections.slotOf(id)));
  return { store, scene, boxes };
}
const overlaps = (boxes) =>
  boxes.filter((a, i) => boxes.slice(0, i).some((b) => intersects(inflate(a, -0.1), b))).length;

describe('the labels of connections', () => {
  it('never cover those of parallel ones, however the blocks lie, and are placed as on a fresh load', () => {
    const random = seeded(3);
    for (let round = 0; round < 60; round++) {
      const connections = Array.from({ length: 2 + random(6) }, (_, id) => ({
        ...(random(2) ? link('a', 'b') : link('b', 'a')),
        id,
        kind: ['bezier', 'step', 'straight'][round % 3],
        label: 'word '.repeat(1 + random(4)) + '\nmore'.repeat(random(2)),
      }));
      const { store, boxes } = sceneOf({ blocks: [block('a'), block('b', 0, 200)], connections });
      expect(overlaps(boxes())).toBe(0);
      store.apply(
        {
          blocks: { update: [{ id: 'b', x: random(600) - 300, y: random(600) - 300 }] },
          connections: { remove: [0] },
        },
        'api',
      );
      expect(overlaps(boxes())).toBe(0);
      expect(boxes()).toEqual(sceneOf(store.toJSON()).boxes());
    }
  });

  it('stay where `labelPosition` puts them, and the others give way', () => {
    const { boxes } = sceneOf({
      blocks: [block('a'), block('b', 0, 260)],
      connections: [
        link('a', 'b', { label: 'the free one' }),
        link('b', 'a', { label: 'the fixed one', style: { labelPosition: 0.5 } }),
      ],
    });
    const [free, fixed] = boxes().map(({ y, height }) => y + height / 2);
    expect(fixed).toBeCloseTo(160, 0);
    expect(Math.abs(free - 160)).toBeGreaterThanOrEqual(23);
  });

  it('lie beside each end, clear of the line and the blocks', () => {
    const { scene } = sceneOf({
      blocks: [block('a'), block('b', 400, 0)],
      connections: [link('a', 'b', { sourceLabel: '1', targetLabel: '0..*' })],
    });
    const [source, target] = [0, 1].map((end) => scene.indexes().endLabels.get(end));
    expect([source.x, target.x + target.width].map(Math.round)).toEqual([100, 400]);
    expect([source, target].map(({ y, height }) => y + height)).toEqual([25, 25]);
  });
});
