import { failure, fieldOf, open, wiring } from '../io.fixture';

describe('an edge list', () => {
  const asSaved = {
    clean: 'source,target,weight\n007,b,1.5\nb,c d,2\n',
    'with CRLF and blank rows': 'source,target,weight\r\n\r\n007,b,1.5\r\n,,\r\nb,c d,2',
    'with semicolons and decimal commas': 'source;target;weight\n007;b;1,5\nb;c d;2\n',
    'with tabs and padding': ' Source \t TARGET\tWeight\n007 \t b\t1.5\nb\tc d\t2\n',
    'with a declared separator': 'sep=|\nfrom|to\n007|b\nb|c d\n',
    'with a title and comments':
      'My network, final\n# made "today\n\nsource,target,weight\n007,b,1.5\n# more\nb,c d,2\n',
    'with the ends last and the other way round':
      'weight,note,Target ID,Source ID\n1.5,"x, ""y""\nz",b,007\n2,,c d,b\n',
    'with the header repeated': 'src,dst\n007,b\nsrc,dst\nb,c d\n',
    'with no header': '007\tlikes\tb\nb\tknows\tc d\n',
    'with spaces': '% a comment\n007   b\nb "c d"\n',
    'with a header of its own words': 'who,whom,count\n007,b,1\nb,c d,2\n',
  };
  for (const [how, text] of Object.entries(asSaved)) {
    it(`reads the same ${how}`, async () => {
      const graph = await open(text);
      expect([graph.format, wiring(graph), graph.blocks.length]).toEqual([
        'edge-list',
        ['007 b', 'b c d'],
        3,
      ]);
    });
  }

  it('keeps the other columns, and warns of nothing in a clean file', async () => {
    const { connections, warnings } = await open(
      'Source,Target,Type,Label,code,weight\na,b,Undirected,x,007,1.5',
    );
    expect([connections, warnings]).toEqual([
      [
        {
          sourceBlockId: 'a',
          targetBlockId: 'b',
          label: 'x',
          style: { arrow: 'none' },
          meta: { Type: 'Undirected', code: '007', weight: 1.5 },
        },
      ],
      [],
    ]);
  });

  it('names each guess, and takes an option in its place', async () => {
    const text = 'a,b,c\nb,c,a\n';
    expect((await open(text)).warnings).toEqual(
      ['header option', 'source and target options'].map(jasmine.stringContaining),
    );
    const told = await open(text, { header: true, source: 'c', target: 0, delimiter: ',' });
    expect([wiring(told), told.warnings]).toEqual([['a b'], []]);
  });

  it('keeps a node whose other end is missing, and hashtags, and says what it skipped', async () => {
    const { blocks, warnings } = await open('Title\nfrom,to\n#a,#b\nc,\n');
    expect([fieldOf(blocks, 'id'), warnings]).toEqual([
      ['#a', '#b', 'c'],
      ['1 line with no edge (1)', 'missing on 1 line (4)'].map(jasmine.stringContaining),
    ]);
  });

  it('fails on a broken quote, an unknown column, one column, and prose', async () => {
    expect(await failure('from,to\na,b\nc,"d\ne,f\n')).toContain('quote on line 3');
    expect(await failure('from,to\na,b', { source: 'origin' })).toContain('no column "origin"');
    expect(await failure('a\nb\n', { fileName: 'x.csv' })).toContain('only one column');
    expect(await failure('Dear reader\nthis is no graph of any sort at all.\nBye')).toContain(
      'unknown-format',
    );
  });
});
