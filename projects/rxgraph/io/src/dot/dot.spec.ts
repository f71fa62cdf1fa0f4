import { failure, fieldOf, open, wiring } from '../io.fixture';

describe('DOT', () => {
  it('expands chains, subgraphs as ends and lists of nodes', async () => {
    const graph = await open(
      '/* c */ DiGraph "g" { a -> b -> {c; d} // c\n# c\n {e f} -> g; h, i -> j; k, l [label=same] }',
    );
    expect(wiring(graph)).toEqual(['a b', 'b c', 'b d', 'e g', 'f g', 'h j', 'i j']);
    expect([
      graph.format,
      graph.needsLayout,
      graph.direction,
      fieldOf(graph.blocks, 'name').slice(-2),
    ]).toEqual(['dot', true, 'down', ['same', 'same']]);
  });

  it('keeps every sort of id as it was written', async () => {
    const { blocks } = await open(
      'graph { 007 -- 7 -- 1.10 -- -.5; "a" + "b"; "q\\"q"; "two\nlines"; "con\\\ntinued"; 😀; node1; "node"; __proto__; "" }',
    );
    expect(fieldOf(blocks, 'id')).toEqual([
      '007',
      '7',
      '1.10',
      '-.5',
      'ab',
      'q"q',
      'two\nlines',
      'continued',
      '😀',
      'node1',
      'node',
      '__proto__',
      '',
    ]);
  });

  it('applies defaults from where they are set, within their subgraph', async () => {
    const { blocks } = await open('digraph { a; node [shape=box]; b; { node [shape=oval]; c; a } d }');
    expect(blocks.map(({ meta }) => meta?.shape)).toEqual([undefined, 'box', 'oval', 'box']);
  });

  it('merges repeated edges of a strict graph, which has no arrows if it is undirected', async () => {
    const { connections } = await open('strict graph { a -- b; b -- a [label=again] }');
    expect(connections).toEqual([jasmine.objectContaining({ label: 'again', style: { arrow: 'none' } })]);
  });

  it('makes nested groups of clusters alone, and ends an edge on one', async () => {
    const graph = await open(
      'digraph { subgraph cluster_a { label="A"; x; subgraph plain { subgraph cluster_b { y } } } subgraph cluster_a { z } w -> y [lhead=cluster_b] }',
    );
    expect(graph.groups).toEqual([
      { id: 'cluster_a', name: 'A' },
      { id: 'cluster_b', group: 'cluster_a' },
    ]);
    expect([fieldOf(graph.blocks, 'group'), wiring(graph)]).toEqual([
      ['cluster_a', 'cluster_b', 'cluster_a', undefined],
      ['w [cluster_b]'],
    ]);
  });

  it('reads deeply nested clusters in a time that does not double with each level', async () => {
    const levels = Array.from({ length: 60 }, (_, i) => `subgraph cluster_${i} {`).join(' ');
    expect((await open(`digraph { ${levels} a ${'}'.repeat(60)} }`)).groups.length).toBe(60);
  });

  it('makes plain text of escapes, records and HTML labels', async () => {
    const { blocks } = await open(
      String.raw`digraph { a [label="\N\lnext &amp; \\n"]; b [shape=record, label="<p> one|{two|a\|b}"]; c [label=<<b>x</b> &lt;y&gt;<br/>z>] }`,
    );
    expect(fieldOf(blocks, 'name')).toEqual(['a\nnext & \\n', 'one\ntwo\na|b', 'x <y>\nz']);
  });

  it('reads the escapes and entities of an id that is shown as the label', async () => {
    const { blocks } = await open(
      String.raw`digraph { "two\nlines"; "a\lb" [label="\N!"]; "&piv;"; "c\\n" }`,
    );
    expect(fieldOf(blocks, 'name')).toEqual(['two\nlines', 'a\nb!', 'ϖ', 'c\\n']);
    expect(blocks[0].id).toBe('two\\nlines');
  });

  it('makes anchors of ports and sides of compass points', async () => {
    const { blocks, connections } = await open('digraph { rankdir=LR; a:out -> b:in:ne; a:sw -> b:_ }');
    expect(blocks.map(({ anchors: [{ id, type, side }] }) => `${id} ${type} ${side}`)).toEqual([
      'out OUT right',
      'in IN top',
    ]);
    expect([connections[0].sourceAnchorId, connections[1].sourceSide]).toEqual(['out', 'bottom']);
  });

  it('carries over positions, sizes and colours', async () => {
    const { blocks, needsLayout } = await open(
      'digraph { a [pos="100,50!", width=2, height=1, style=filled, fillcolor="0.0 1.0 1.0", color=gray50, fontcolor="/x11/blue2"] }',
    );
    expect([needsLayout, blocks[0]]).toEqual([
      undefined,
      jasmine.objectContaining({
        x: 28,
        y: -86,
        width: 144,
        height: 72,
        style: { fill: '#ff0000', stroke: '#7f7f7f', text: '#0000ee', shape: 'ellipse' },
      }),
    ]);
  });

  it('reads the charset that it declares, with no warning', async () => {
    const { blocks, warnings } = await open(
      Uint8Array.from('digraph { charset=latin1; caf\xe9 }', (character) => character.charCodeAt(0)),
    );
    expect([blocks[0].id, warnings]).toEqual(['café', []]);
  });

  it('says what it leaves out', async () => {
    const { warnings } = await open(
      'graph { subgraph cluster_a { x } subgraph cluster_b { x } } graph { y }',
    );
    expect(warnings).toEqual(['2 graphs', 'two clusters'].map(jasmine.stringContaining));
  });

  const faults = [
    ['digraph {\n a [label="x\ny"]\n b -> ; }', '";" is out of place on line 4'],
    ['digraph {\n a [label="x] }', 'a string is not closed on line 2'],
    ['digraph {\n a -> b', 'it ends early'],
    ['digraph {\n\n a? }', '"?" needs quotes round it on line 3'],
    [`digraph { ${'{'.repeat(500)}`, 'too-large'],
    [
      `digraph { {${Array.from({ length: 2100 }, (_, i) => i).join(' ')}} -> {${Array.from({ length: 2100 }, (_, i) => i).join(' ')}} }`,
      'too-large',
    ],
  ];
  for (const [i, [text, words]] of faults.entries())
    it(`fails (${i}) with: ${words}`, async () => expect(await failure(text)).toContain(words));

  it('allows comments anywhere', async () => {
    expect(wiring(await open('digraph /* c */ "G \\"1\\"" // c\n{\n  # c\n a -> b # c\n}'))).toEqual(['a b']);
  });

  it('keeps apart subgraphs of one name in different places', async () => {
    const { blocks, groups } = await open(
      'digraph { subgraph cluster_a { subgraph cluster_i { x } } subgraph cluster_b { subgraph cluster_i { y } } }',
    );
    expect(blocks.map((block) => groups.find(({ id }) => id === block.group).group)).toEqual([
      'cluster_a',
      'cluster_b',
    ]);
  });

  it('gives a cluster the colours of the one round it', async () => {
    const { groups } = await open('digraph { subgraph cluster_a { color=red; subgraph cluster_b { x } } }');
    expect(groups[1].style).toEqual({ border: 'red' });
  });

  it('takes edges with one key for one edge', async () => {
    const { connections } = await open('digraph { a -> b [key=k]; a -> b [key=k, label=x]; a -> b [key=l] }');
    expect(fieldOf(connections, 'label')).toEqual(['x', undefined]);
  });

  it('keeps in meta a port or a cluster that an edge cannot end on', async () => {
    const { connections } = await open('digraph { a:p -> b; c -> a:p [ltail=gone] }');
    expect(fieldOf(connections, 'meta')).toEqual([undefined, { headport: 'p', ltail: 'gone' }]);
  });

  it('reads named characters', async () => {
    const { blocks } = await open('digraph { a [label="&eacute;&yuml;&omega;&rarr;&hellip;&int;&own;"] }');
    expect(blocks[0].name).toBe('éÿω→…∫&own;');
  });
});
