import { open } from '../io.fixture';

describe('JSON with nodes and no connections', () => {
  const nodes = ['a', 'b'].map((id, i) => ({ id, position: { x: i * 200, y: 0 } }));
  const warningsOf = async (json) => (await open(json)).warnings.join();

  it('warns of a key that seems to hold them, by its name or by its entries', async () => {
    expect(await warningsOf({ nodes, connections: { a: ['b'] } })).toMatch(/No connections.*"connections"/);
    expect(await warningsOf({ nodes, edges: [], pipes: [{ fromId: 'a', toId: 'b' }] })).toMatch(/"pipes"/);
    expect(await warningsOf({ nodes: [{ id: 'a', dependsOn: ['b'] }, { id: 'b' }], links: [] })).toMatch(
      /"dependsOn"/,
    );
  });

  it('does not warn of empty or unrelated keys, nor once there are connections', async () => {
    expect(await warningsOf({ nodes, connections: [], tags: ['x'] })).toBe('');
    expect(await warningsOf({ nodes, edges: [{ source: 'a', target: 'b' }], wires: [1] })).toBe('');
  });
});
