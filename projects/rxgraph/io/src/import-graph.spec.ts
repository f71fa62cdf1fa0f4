import { Graph } from 'rxgraph';
import { importGraph } from './import-graph';
import { failure, open } from './io.fixture';

const node = (id, x, y, more) => ({ id, type: 'text', text: id, x, y, width: 100, height: 50, ...more });
const frame = (id, x, y, size) => ({ id, type: 'group', label: id, x, y, width: size, height: size });

describe('importGraph', () => {
  describe('for JSON Canvas', () => {
    it('carries over places, sides, ends, labels and colours, and keeps the rest in meta', async () => {
      const { format, blocks, connections, warnings } = await open({
        nodes: [
          node('a', 1, 2, { color: '#f00', own: 1 }),
          node('f', 200, 0, { type: 'file', text: undefined, file: 'docs/a.md' }),
          frame('g', 500, 0, 100),
        ],
        edges: [
          {
            id: 'e',
            fromNode: 'a',
            fromSide: 'top',
            fromEnd: 'arrow',
            toNode: 'g',
            toEnd: 'none',
            label: 'to',
            color: '4',
          },
        ],
      });
      expect([format, warnings, blocks[1].name]).toEqual(['json-canvas', [], 'a.md']);
      expect(blocks[0]).toEqual({
        id: 'a',
        is: 'text',
        name: 'a',
        x: 1,
        y: 2,
        width: 100,
        height: 50,
        style: { stroke: '#ff0000', fill: '#ff00001c' },
        meta: { text: 'a', color: '#f00', own: 1 },
      });
      expect(connections).toEqual([
        {
          id: 'e',
          sourceBlockId: 'a',
          sourceSide: 'top',
          targetGroupId: 'g',
          label: 'to',
          style: { stroke: '#2fa866', arrow: 'source' },
          meta: { color: '4' },
        },
      ]);
    });

    it('puts each node in the smallest group that holds all of it', async () => {
      const nodes = [
        frame('inner', 10, 10, 200),
        frame('outer', 0, 0, 500),
        frame('twin', 0, 0, 500),
        node('in', 20, 20),
        node('astride', 150, 20),
        node('out', 450, 0),
      ];
      const { blocks, groups } = await open({ nodes });
      expect([...groups, ...blocks].map(({ group }) => group)).toEqual([
        'twin',
        undefined,
        'outer',
        'inner',
        'twin',
        undefined,
      ]);
    });

    it('names a card by its heading or first paragraph, without markup', async () => {
      const texts = [
        '---\nclass: x\n---\n\n**Start** ',
        '## A [link](http://x)\nbody',
        'two\r\nlines\r\n\r\nmore',
        'snake_case * 2 * 3',
      ];
      const { blocks } = await open({ nodes: texts.map((text, i) => node(i, 0, 0, { text })) });
      expect(blocks.map(({ name }) => name)).toEqual(['Start', 'A link', 'two\nlines', 'snake_case * 2 * 3']);
    });

    it('warns of what it cannot show', async () => {
      const { warnings, connections } = await open({
        nodes: [node('a', 0, 0, { color: 'mauve' })],
        edges: [{ id: 'e', fromNode: 'a', toNode: 'gone', toSide: 'up' }],
        extra: 1,
      });
      expect(warnings).toEqual(['mauve', '"up"', '1 connection is not'].map(jasmine.stringContaining));
      expect(connections.length).toBe(1);
    });

    it('takes an empty canvas by its name', async () => {
      expect((await open({}, { fileName: 'New.canvas' })).blocks).toEqual([]);
    });
  });

  it("reads a graph's own JSON back whole", async () => {
    const graph = new Graph({
      blocks: [{ id: 1, x: 0, y: 0, width: 9, height: 9, group: 'g', meta: { a: [1] } }],
      connections: [{ sourceBlockId: 1, targetGroupId: 'g' }],
      groups: [{ id: 'g' }],
    });
    expect(new Graph(await open(graph)).toJSON()).toEqual(graph.toJSON());
  });

  describe('for bytes', () => {
    const text = JSON.stringify({ nodes: [node('a', 0, 0, { text: 'Café €' })] });
    const units = Array.from(text, (character) => character.charCodeAt(0));
    const little = units.flatMap((unit) => [unit & 255, unit >> 8]);
    const encodings = {
      'UTF-8 with a mark': [0xef, 0xbb, 0xbf, ...new TextEncoder().encode(text)],
      'UTF-16': [0xff, 0xfe, ...little],
      'UTF-16 with no mark': little,
      'big-endian UTF-16': [0xfe, 0xff, ...units.flatMap((unit) => [unit >> 8, unit & 255])],
      'Windows-1252': units.map((unit) => (unit === 0x20ac ? 0x80 : unit)),
    };
    for (const [name, bytes] of Object.entries(encodings)) {
      it(`reads ${name}`, async () => {
        const { blocks, warnings } = await importGraph(new Blob([Uint8Array.from(bytes)]));
        expect([blocks[0].name, warnings.length]).toEqual(['Café €', name === 'Windows-1252' ? 1 : 0]);
      });
    }
  });

  it('reads UTF-8 with one damaged byte as UTF-8, and says so', async () => {
    const bytes = new TextEncoder().encode(JSON.stringify({ nodes: [node('a', 0, 0, { text: 'éèê!' })] }));
    const { blocks, warnings } = await importGraph(bytes.map((byte) => (byte === 0x21 ? 0x92 : byte)));
    expect([blocks[0].name, warnings]).toEqual(['éèê\ufffd', [jasmine.stringContaining('line 1')]]);
  });

  const faults = [
    ['/* a\ncomment */ {"nodes" []}', 'colon expected on line 2 (column 21)'],
    ['', 'unreadable-file: Cannot open x.json: it is empty'],
    ['{\n"nodes": [\n{"id" 1}]}', 'colon expected on line 3'],
    ['{"nodes": [', 'it ends early'],
    ['{"name": "a package"}', 'unknown-format'],
    ['{"format": "rxgraph", "version": 2}', 'newer-version: Cannot open x.json: it is of version 2'],
    ['{"format": "rxgraph", "version": 1, "blocks": [{"id": "a"}]}', 'block "a" has no x'],
    [JSON.stringify({ nodes: [node('a', 0, 0, { width: null })] }), 'node "a" has width null'],
    [JSON.stringify({ nodes: [node('a', 0, 0), frame('a', 0, 0, 9)] }), 'duplicate-id'],
  ];
  for (const [text, words] of faults) {
    it(`fails with: ${words}`, async () => {
      expect(await failure(text, { fileName: 'x.json' })).toContain(words);
    });
  }
});
