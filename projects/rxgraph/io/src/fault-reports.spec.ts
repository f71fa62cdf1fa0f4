import { failure, open } from './io.fixture';

describe('what importGraph says of a file', () => {
  const rect = '"x": 0, "y": 0, "width": 9, "height": 9';

  for (const [text, where] of [
    ['{"nodes": [\n{"id": "a.b"},\n{"id": "axb"},\n{"id": "a.b"}], "links": []}', 'line 2 and line 4.'],
    ['{"nodes": [{"id": "a"}], "links": [\n{"source": "a", "target": "a"},\n{"source": "a"}]}', 'line 3.'],
    [
      `{"format": "rxgraph", "version": 1, "blocks": [\n{"id": 12, ${rect}},\n{"id": 1, "x": "q"}]}`,
      'line 3.',
    ],
    ['<graphml><graph>\n<node id="a"/>\n<node id="a"/></graph></graphml>', 'line 2 and line 3.'],
  ]) {
    it(`gives the line of a faulty node or edge in ${JSON.stringify(text.slice(0, 30))}`, async () => {
      expect(await failure(text)).toContain(`See ${where}`);
    });
  }

  for (const [text, warning] of [
    ['from,to\na,b\n#note, more\nb,c', 'starting like a comment (3)'],
    [
      '<graphml><graph><node id="a"><port name="p"><data key="k">1</data></port></node></graph></graphml>',
      'data of 1 port',
    ],
    [
      '<graphml><graph><node id="a"><data key="k"><y:ImageNode><y:Geometry/></y:ImageNode></data></node></graph></graphml>',
      "yEd's images",
    ],
    [
      '<graphml><graph><node id="g"><graph><node id="a"/></graph></node><edge source="a" target="g" targetport="p"/></graph></graphml>',
      'port was dropped from 1 edge',
    ],
  ]) {
    it(`warns: ${warning}`, async () => {
      expect((await open(text)).warnings).toEqual([jasmine.stringContaining(warning)]);
    });
  }
});
