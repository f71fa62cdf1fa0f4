import { failure, open } from './io.fixture';

const times = (count, part) => Array.from({ length: count }, (_, i) => part(i));

describe('the limits of a file', () => {
  const parentOf = (i) => (i ? `g${i - 1}` : undefined);
  const rect = (i) => ({ x: i, y: i, width: 2000 - 2 * i, height: 2000 - 2 * i });
  const nestedGroups = {
    DOT: (depth) =>
      `graph { ${times(depth, (i) => `subgraph cluster_${i} {`).join('')} a ${'}'.repeat(depth)} }`,
    GraphML: (depth) =>
      `<graphml><graph>${times(depth, (i) => `<node id="g${i}"><graph>`).join('')}${'</graph></node>'.repeat(depth)}</graph></graphml>`,
    Cytoscape: (depth) => times(depth + 1, (i) => ({ data: { id: `g${i}`, parent: parentOf(i) } })),
    'React Flow': (depth) => ({
      nodes: times(depth + 1, (i) => ({ id: `g${i}`, parentId: parentOf(i), position: { x: 1, y: 1 } })),
    }),
    'JSON Canvas': (depth) => ({ nodes: times(depth, (i) => ({ id: `g${i}`, type: 'group', ...rect(i) })) }),
    rxgraph: (depth) => ({
      format: 'rxgraph',
      version: 1,
      groups: times(depth, (i) => ({ id: `g${i}`, group: parentOf(i) })),
    }),
  };
  for (const [format, fileOf] of Object.entries(nestedGroups)) {
    it(`allow groups 100 deep in ${format}, and no more`, async () => {
      expect((await open(fileOf(100))).groups.length).toBe(100);
      expect(await failure(fileOf(101))).toMatch(/^too-large.*100 deep/);
    });
  }

  const lists = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  const nestedSyntax = {
    DOT: (depth) => `graph ${'{'.repeat(depth)} a ${'}'.repeat(depth)}`,
    XML: (depth) => `<graphml><graph/>${'<a>'.repeat(depth - 1)}${'</a>'.repeat(depth - 1)}</graphml>`,
    JSON: (depth) => `{"nodes": [], "links": [], "x": ${lists(depth - 1)}}`,
    YAML: (depth) => `nodes: []\nlinks: []\nx: ${lists(depth - 1)}`,
  };
  for (const [format, fileOf] of Object.entries(nestedSyntax)) {
    it(`allow 400 levels of ${format}, and no more`, async () => {
      expect(await failure(fileOf(400))).toBe('no error');
      for (const depth of [401, 50_000])
        expect(await failure(fileOf(depth))).toMatch(/^too-large.*400 levels/);
    });
  }

  // Each ends in a syntax error, which parsing would report instead.
  const tooMany = {
    DOT: () => `digraph { ${'a->'.repeat(4_000_000)}b ?`,
    JSON: () => `{"nodes": [${'1,'.repeat(2_100_000)}1], "links": [${'{},'.repeat(2_100_000)}?`,
    XML: () => `<graphml><graph>${'<node/>'.repeat(4_000_001)}`,
    CSV: () => `from,to\n${'a,b\n'.repeat(3_999_990)}${times(6, (i) => `c${i},d${i}\n`).join('')}"`,
  };
  for (const [format, fileOf] of Object.entries(tooMany)) {
    it(`refuse too many nodes and edges before ${format} is parsed`, async () => {
      expect(await failure(fileOf())).toMatch(/^too-large.*4,000,000/);
    });
  }
});
