import { fieldOf, open } from '../../io.fixture';

const blockOf = async (list, more = '') => (await open(`digraph { ${more} a [${list}] }`)).blocks[0];
const table = (html) => blockOf(`shape=plain, label=<${html}>`);

/** Each cell as "label x y width height", in hundredths of the block. */
const places = ({ style }) =>
  style.cells.map(({ label = '', x, y, width, height }) =>
    [label, ...[x, y, width, height].map((share) => Math.round(share * 100))].join(' '),
  );
const looks = ({ style }) => style.cells.map(({ x: _x, y: _y, width: _w, height: _h, ...look }) => look);

describe('a DOT record', () => {
  it('turns its fields at each pair of braces, and keeps a plain name', async () => {
    const block = await blockOf('shape=record, label="a|{b|c}"');
    expect([places(block), block.name]).toEqual([
      ['a 0 0 50 100', 'b 50 0 50 50', 'c 50 50 50 50'],
      'a\nb\nc',
    ]);
  });

  it('is turned in a graph that runs sideways, and is rounded as an Mrecord', async () => {
    const block = await blockOf('shape=Mrecord, label="a|b"', 'rankdir=LR');
    expect([places(block), block.style.radius]).toEqual([['a 0 0 100 50', 'b 0 50 100 50'], 8]);
  });

  it('reads escapes and justification', async () => {
    const block = await blockOf(
      String.raw`shape=record, label="<p> \{x\|\<y\>\} | one\ltwo\l | \N &amp; co\r |"`,
    );
    expect(looks(block)).toEqual([
      { label: '{x|<y>}' },
      { label: 'one\ntwo', align: 'left' },
      { label: 'a & co', align: 'right' },
      {},
    ]);
  });

  it('may have HTML in its fields', async () => {
    const block = await blockOf('shape=record, label=<{<b>Cat</b>|age<br align="left"/>}>');
    expect([looks(block), block.name]).toEqual([
      [
        { label: 'Cat', fontWeight: 700 },
        { label: 'age', align: 'left' },
      ],
      'Cat\nage',
    ]);
  });

  it('of one field is a plain box', async () => {
    expect((await blockOf('shape=record, label="only"')).style).toEqual({ radius: 0 });
  });

  it('has an unseen anchor at a field for each side that edges reach it from', async () => {
    const { blocks, connections } = await open(`digraph {
      a [shape=record, width=2, height=1, label="<l> x|<e> x"];
      a:l -> b; b -> a:l; a:e -> b; b -> a:e:s; a:l:w -> b }`);
    expect(
      blocks[0].anchors.map(({ id, type, offset, style }) =>
        [id, type, offset.x, offset.y, style.shape].join(' '),
      ),
    ).toEqual(['l OUT 36 72 none', 'l:n IN 36 0 none', 'e port 108 72 none', 'l:w OUT 0 36 none']);
    expect(connections.map((c) => c.sourceAnchorId ?? c.targetAnchorId)).toEqual([
      'l',
      'l:n',
      'e',
      'e',
      'l:w',
    ]);
  });

  it('is left from the side where a field does not reach the bottom', async () => {
    const { blocks } = await open('digraph { a [shape=record, label="{x|<m> y|z}"]; a:m -> b; b -> a:m }');
    expect(fieldOf(blocks[0].anchors, 'side')).toEqual(['right', 'left']);
  });
});

describe('an HTML-like label', () => {
  it('spans rows and columns', async () => {
    const cell = (text, span = '') => `<TD WIDTH="50" HEIGHT="50" ${span}>${text}</TD>`;
    const block = await table(
      `<TABLE><TR>${cell('a', 'ROWSPAN="2"')}${cell('b', 'COLSPAN="2"')}</TR><TR>${cell('c')}${cell('d')}</TR></TABLE>`,
    );
    expect([block.width, block.height, block.style.shape, block.name]).toEqual([
      150,
      100,
      undefined,
      'a b\nc d',
    ]);
    expect(places(block)).toEqual(['a 0 0 33 100', 'b 33 0 67 50', 'c 33 50 33 50', 'd 67 50 33 50']);
  });

  it('nests tables, each cell after the one round it', async () => {
    const inner = '<table border="0"><tr><td>a</td></tr><tr><td>b</td></tr></table>';
    const block = await table(
      `<table><tr><td width="100" height="100" cellpadding="10">${inner}</td></tr></table>`,
    );
    expect(places(block)).toEqual([' 0 0 100 100', 'a 10 10 80 40', 'b 10 50 80 40']);
  });

  it('gives cells their colours, fonts and alignment', async () => {
    const block = await table(`<table bgcolor="ivory" color="red"><tr>
      <td bgcolor="navy" align="left" valign="top"><font color="white" point-size="9" face="mono"><i>a</i></font></td>
      <td border="0"><b>b<br/>c</b></td></tr></table>`);
    expect([block.style.fill, block.style.stroke, ...looks(block)]).toEqual([
      'ivory',
      'red',
      {
        label: 'a',
        align: 'left',
        verticalAlign: 'top',
        fill: 'navy',
        stroke: 'red',
        text: 'white',
        fontSize: 9,
        fontFamily: 'monospace',
        fontStyle: 'italic',
      },
      { label: 'b\nc', fontWeight: 700, stroke: '#00000000' },
    ]);
  });

  it('draws rules and single sides as lines, and no frame where it has none', async () => {
    const block = await table('<table border="0"><tr><td>a</td></tr><hr/><tr><td>b</td></tr></table>');
    expect([block.style.shape, places(block)]).toEqual([
      'text',
      ['a 0 0 100 50', 'b 0 50 100 50', ' 0 50 100 0'],
    ]);
  });

  it('is a name if it is all in one font, and otherwise has a cell for each', async () => {
    expect((await blockOf('label=<<b>a<br/>b</b>>')).style).toEqual({ shape: 'ellipse', fontWeight: 700 });
    expect(fieldOf((await blockOf('label=<<b>a</b><br/>b>')).style.cells, 'fontWeight')).toEqual([
      700,
      undefined,
    ]);
  });

  it('takes no address from links and images', async () => {
    const block = await table(
      '<table href="a.html"><tr><td><img src="b.png"/></td><td>&lt;script&gt;<!-- c --></td></tr></table>',
    );
    expect(looks(block)).toEqual([{}, { label: '<script>' }]);
  });
});

describe('a label that cannot be divided', () => {
  const LABELS = {
    'unmatched braces': 'shape=record, label="x}|"',
    'deep braces': `shape=record, label="${'{'.repeat(100_000)}x${'}'.repeat(100_000)}"`,
    'many fields': `shape=record, label="x${'|'.repeat(100_000)}"`,
    'deep tables': `label=<${'<table><tr><td>'.repeat(20_000)}x${'</td></tr></table>'.repeat(20_000)}>`,
  };
  for (const [name, list] of Object.entries(LABELS)) {
    it(`is plain text, with a warning: ${name}`, async () => {
      const { blocks, warnings } = await open(`digraph { a [${list}] }`);
      expect([blocks[0].name, blocks[0].style.cells, warnings]).toEqual([
        'x',
        undefined,
        [jasmine.stringContaining('plain text')],
      ]);
    });
  }
});
