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
    'with numbered rows': '#,from,to\n1,007,b\n2,b,c d\n',
    'with a header in a comment': '#\tfrom\tto\n007\tb\nb\tc d\n',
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

  it('leaves what is inside quotes as it is', async () => {
    expect(wiring(await open('from,to\n"a, ""b""",c\n"x\n# y", "c"'))).toEqual(['a, "b" c', 'x\n# y c']);
    expect(wiring(await open('a  "b  c"\n"b  c" a'))).toEqual(['a b  c', 'b  c a']);
  });

  it('reads stray quotes between tabs as text, and says so', async () => {
    const graph = await open('from\tto\n"Big" Joe\tb\nb\t5" disk');
    expect([wiring(graph), graph.warnings]).toEqual([
      ['"Big" Joe b', 'b 5" disk'],
      [jasmine.stringContaining('quotes')],
    ]);
  });

  it("keeps the dictionaries of networkx's edge lists in meta", async () => {
    const { connections } = await open("a b {'weight': 3, 'x': 1}\nb c {}");
    expect(connections[0]).toEqual({
      sourceBlockId: 'a',
      targetBlockId: 'b',
      meta: { 'column 3': "{'weight': 3, 'x': 1}" },
    });
  });

  it('keeps columns with no name or the same name, and skips nothing for them', async () => {
    const { connections, warnings } = await open(',source,target,x,x\n0,a,b,1,2');
    expect([connections[0].meta, warnings]).toEqual([{ 'column 1': 0, x: 1, 'x (column 5)': 2 }, []]);
  });

  it('finds the label of a triple beside numbers and empty columns', async () => {
    expect(fieldOf((await open('a\tlikes\tb\t1\t\nb\tknows\ta\t2\t')).connections, 'label')).toEqual([
      'likes',
      'knows',
    ]);
  });

  it('does not take times for the ends', async () => {
    expect(wiring(await open('caller,callee,start_time,end_time\na,b,1,2\nb,c,3,4'))).toEqual(['a b', 'b c']);
  });

  it('skips code fences, and a comment with a comma in it', async () => {
    const { blocks } = await open('```csv\nfrom,to,weight\na,b,1\n#note, more\nb,c,2\n```');
    expect(fieldOf(blocks, 'id')).toEqual(['a', 'b', 'c']);
  });

  it('reads ids in braces, which are not JSON', async () => {
    expect(wiring(await open('{12-AB},{34-CD}\n{34-CD},{12-AB}'))[0]).toBe('{12-AB} {34-CD}');
  });

  it('refuses a matrix and GML by name', async () => {
    expect(await failure(',a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0')).toContain('adjacency matrix');
    expect(await failure('graph [\n node [\n id 1\n ]\n]')).toContain('it is GML');
  });

  it('names an open quote even where it swallows most of the file', async () => {
    expect(await failure('from,to\n"a,b\nc,d\n')).toContain('quote on line 2');
  });

  it('refuses too many rows before it parses them', async () => {
    expect(await failure(`"${'a,b\n'.repeat(4_000_001)}`)).toContain('too-large');
  });

  it('ignores the end-of-file mark of DOS', async () => {
    expect(wiring(await open('from,to\na,b\x1a'))).toEqual(['a b']);
  });
});
