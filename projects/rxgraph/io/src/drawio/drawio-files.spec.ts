import { GraphError } from 'rxgraph';
import { seeded } from '../../../src/graph.fixture';
import { failure, fieldOf, open, wiring } from '../io.fixture';
import { crashesOf } from '../mutations.fixture';
import { tag } from '../writing/xml-text';
import { base64, deflate, edge, model, mxfile, pack, PAIR, png, TABLES, vertex } from './drawio.fixture';

describe('draw.io files', () => {
  const page = model(vertex('a', '', undefined, { value: 'Zoë + 100% 東京' }), PAIR[1], edge('a', 'b'));
  const encoded = encodeURIComponent(mxfile(page));
  const svg = (content) =>
    `<?xml version="1.0"?>\n<!-- Do not edit -->\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">\n${tag('svg', { width: 9, content }, '<g>&nbsp;<br></g>')}`;

  const FORMS = {
    plain: () => mxfile(page),
    compressed: async () => mxfile(`\n  ${await pack(page)}\n`),
    'a bare model': () => page,
    'a copy on the clipboard': () => encodeURIComponent(page),
    'an SVG': async () => svg(mxfile(await pack(page))),
    'an SVG with encoded content': () => svg(encoded),
    'a PNG': () =>
      png(['IHDR', '0123456789abc'], ['tEXt', 'Software\0x'], ['tEXt', 'mxfile\0', encoded], ['IEND']),
    'a PNG with deflated text': async () =>
      png(['zTXt', 'mxGraphModel\0\0', await deflate(encoded.replaceAll('%20', '+'))]),
    'a PNG with zlib text': async () => png(['zTXt', 'mxfile\0\0', await deflate(encoded, 'deflate')]),
  };
  for (const [name, make] of Object.entries(FORMS)) {
    it(`opens ${name}`, async () => {
      const read = await open(await make());
      expect([read.format, read.blocks[0].name, wiring(read), read.warnings]).toEqual([
        'drawio',
        'Zoë + 100% 東京',
        ['a b'],
        [],
      ]);
    });
  }

  it('lists the pages, and opens the first or the one asked for', async () => {
    const file = mxfile(page, await pack(model(vertex('c'))), '');
    const first = await open(file);
    expect([first.pages, first.page, first.warnings.length]).toEqual([['P1', 'P2', 'P3'], 0, 1]);
    expect(fieldOf((await open(file, { page: 'P2' })).blocks, 'id')).toEqual(['c']);
    expect((await open(file, { page: 2 })).blocks).toEqual([]);
    expect(await failure(page, { page: 1 })).toMatch(/^invalid-argument/);
  });

  it('says why a file has no diagram to read', async () => {
    expect(await failure(svg(undefined))).toMatch(/^unknown-format.*SVG picture with no diagram/);
    expect(await failure(png(['IEND']))).toMatch(/^unknown-format.*PNG picture with no diagram/);
    expect(await failure('<mxlibrary>[]</mxlibrary>')).toMatch(/^unknown-format.*library/);
    expect(await failure('<mxfile/>')).toMatch(/^unreadable-file.*no <diagram>/);
    expect(await failure(`<mxGraphModel>${PAIR[0]}</mxGraphModel>`)).toMatch(/^unreadable-file.*no <root>/);
    for (const packed of ['not base64!', (await pack(page)).slice(0, 80)])
      expect(await failure(mxfile(packed))).toMatch(/^unreadable-file.*damaged or cut short/);
  });

  it('refuses cells that share an id or hold each other', async () => {
    expect(await failure(model(vertex('a'), vertex('a')))).toMatch(/^duplicate-id/);
    const inside = (id, parent) => vertex(id, '', undefined, { parent });
    expect(await failure(model(inside('a', 'b'), inside('b', 'a')))).toMatch(/^group-cycle/);
    const chain = Array.from({ length: 5000 }, (_, i) => inside(`n${i}`, `n${i + 1}`));
    expect(await failure(model(...chain))).toMatch(/^too-large/);
  });

  it('stops expanding at the limit', async () => {
    const packed = base64(await deflate(new Uint8Array(65 * 2 ** 20)));
    expect(await failure(mxfile(packed))).toMatch(/^too-large.*expands/);
  }, 30_000);

  it('stops filling placeholders at the limit', async () => {
    const data = { id: 'a', placeholders: 1, label: '%v%'.repeat(10_000), v: 'x'.repeat(10_000) };
    expect(await failure(model(tag('object', data, vertex(undefined))))).toMatch(/^too-large.*expands/);
  });

  it('ends in a result or a GraphError, however the XML is damaged', async () => {
    const samples = [
      TABLES,
      mxfile(
        model(
          vertex('g', 'swimlane;rotation=90', [0, 0, 300, 200]),
          vertex('a', 'ellipse;html=1;verticalLabelPosition=bottom', undefined, {
            parent: 'g',
            value: '<b>a</b><hr>b',
          }),
          PAIR[1],
          edge('a', 'b', 'edgeStyle=elbowEdgeStyle;exitX=0.2;exitY=1;curved=1', [[9, 90]], { value: 'to' }),
          edge('b', 'g', 'edgeStyle=orthogonalEdgeStyle;strokeWidth=2', [[460, 90]]),
        ),
      ),
    ];
    const pieces = [
      '0',
      '-',
      '1e308',
      '.',
      ';',
      '=',
      '%',
      '"',
      'a',
      'g',
      '__proto__',
      ' edge="1"',
      ' relative="1"',
      ' collapsed="1"',
      ';fontSize=0',
    ];
    expect(await crashesOf(samples, pieces, 600)).toEqual([]);
  });

  it('ends in a result or a GraphError, however packed bytes are damaged', async () => {
    const samples = [await FORMS['a PNG with deflated text'](), await FORMS['a PNG']()];
    const crashes = [];
    for (let seed = 1; seed <= 150; seed++) {
      const random = seeded(seed);
      const bytes = samples[seed % 2].slice(0, random(5) ? undefined : 8 + random(200));
      bytes[6 + random(random(2) ? 30 : bytes.length - 6)] = random(256);
      await open(bytes).catch((error) => error instanceof GraphError || crashes.push([seed, error]));
    }
    expect(crashes).toEqual([]);
  });
});
