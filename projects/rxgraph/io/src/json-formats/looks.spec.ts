import { fieldOf, open } from '../io.fixture';

describe('looks in JSON formats', () => {
  it("reads React Flow's open arrows and animation", async () => {
    const { connections } = await open({
      nodes: [{ id: 'a', position: { x: 0, y: 0 } }],
      edges: [
        { source: 'a', target: 'a', animated: true, markerEnd: { type: 'arrow' } },
        { source: 'a', target: 'a', markerEnd: { type: 'arrowclosed' } },
      ],
    });
    expect(fieldOf(connections, 'style')).toEqual([
      { targetMarker: 'open-arrow', animated: true },
      undefined,
    ]);
  });

  it("reads the shapes, arrows and end labels in Cytoscape's inline styles", async () => {
    const style = {
      'source-arrow-shape': 'diamond',
      'source-arrow-fill': 'hollow',
      'target-arrow-shape': 'none',
      'line-style': 'dotted',
      'target-label': 'n',
    };
    const { blocks, connections } = await open({
      elements: [
        { data: { id: 'a' }, style: { shape: 'round-hexagon' } },
        { data: { source: 'a', target: 'a' }, style },
      ],
    });
    expect([blocks[0].style, connections[0].targetLabel, connections[0].style]).toEqual([
      { shape: 'hexagon' },
      'n',
      { arrow: 'source', sourceMarker: 'hollow-diamond', dash: 'dotted' },
    ]);
  });
});
