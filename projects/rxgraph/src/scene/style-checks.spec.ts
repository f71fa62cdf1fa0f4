import { Graph } from '../graph';
import { block, collect, expectGraphError, link } from '../graph.fixture';

describe('a style value that is not understood', () => {
  const plain = {
    blocks: [block('a', 0, 0, { anchors: [{ id: 1, type: 'OUT' }] }), block('b', 300, 0)],
    connections: [link('a', 'b')],
  };
  const CASES = {
    'style.shape "blob"': { block: { style: { shape: 'blob' } } },
    'style.shape an object': { block: { style: { shape: { sides: 5 } } } },
    'style.shape "toString"': { block: { style: { shape: 'toString' } } },
    'style.borderWidth "2px"': { block: { style: { borderWidth: '2px' } } },
    'style.radius -1': { block: { style: { radius: -1 } } },
    'style.fontSize null': { block: { style: { fontSize: null } } },
    'style.dash an array': { block: { style: { dash: [1, 'x'] } } },
    'style.cells an array': { block: { style: { cells: [{ x: 0 }] } } },
    'an anchor with label 3': { block: { anchors: [{ id: 1, type: 'OUT', label: 3 }] } },
    'an anchor with style "red"': { block: { anchors: [{ id: 1, type: 'OUT', style: 'red' }] } },
    'an anchor with style.size 99': { block: { anchors: [{ id: 1, type: 'OUT', style: { size: 99 } }] } },
    'style.targetMarker "spear"': { connection: { style: { targetMarker: 'spear' } } },
    'style.animated "fast"': { connection: { style: { animated: 'fast' } } },
    'style.labelPosition "top"': { connection: { style: { labelPosition: 'top' } } },
    'sourceLabel 1': { connection: { sourceLabel: 1 } },
  };
  for (const [fault, fields] of Object.entries(CASES)) {
    it(`is kept, drawn in the default way and reported once: ${fault}`, () => {
      const graph = new Graph();
      const errors = collect(graph.errors$);
      const entities = {
        blocks: [{ ...plain.blocks[0], ...fields.block }, plain.blocks[1]],
        connections: [{ ...plain.connections[0], ...fields.connection }],
      };
      graph.setEntities(entities);
      expect(graph.toDrawings()).toEqual(new Graph(plain).toDrawings());
      expect(graph.toJSON()).toEqual(jasmine.objectContaining(entities));

      graph.blocks.add(block('c', 0, 200, fields.block));
      graph.connections.add(link('c', 'b', fields.connection));
      graph.toDrawings();
      expect(errors.map(({ code }) => code)).toEqual(['invalid-field']);
      expect(errors[0].message).toContain(`has ${fault}, so it is drawn in the default way. Give it `);
    });
  }

  it('is not reported if the shape or marker is added before anything is drawn', () => {
    const graph = new Graph();
    const errors = collect(graph.errors$);
    graph.setEntities({
      blocks: [block('a', 0, 0, { style: { shape: 'wedge' } })],
      connections: [link('a', 'a', { style: { targetMarker: 'tick' } })],
    });
    graph.updateSettings({ shapes: { wedge: () => 'M0 0h9v9z' }, markers: { tick: { path: 'M0-4v8' } } });
    graph.toDrawings();
    expect(errors).toEqual([]);
  });

  it('is refused in the settings', () => {
    expectGraphError(
      () => new Graph({ settings: { looks: { card: () => ({}) } } }),
      'invalid-setting',
      '"card"',
      'draw',
    );
    expectGraphError(
      () => new Graph({ settings: { markers: { tick: 'M0 0' } } }),
      'invalid-setting',
      '"tick"',
      'path',
    );
  });
});
