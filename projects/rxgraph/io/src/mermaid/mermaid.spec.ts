import { seeded } from '../../../src/graph.fixture';
import { failure, fieldOf, open, wiring } from '../io.fixture';

const STYLED = `---
title: Orders
---
flowchart LR
  a[One]:::hot e1@--> b{{"Two #amp; <b>a</b> half"}} -. maybe .-> c@{ shape: docs, label: 'It''s' }
  e1@{ animate: true }
  subgraph g [Group]
    direction TB
    c ==> d([fa:fa-car Car])
  end
  classDef default stroke:#333
  classDef hot fill:rgb(255\\, 0\\, 0),color:white,stroke-dasharray: 5 5,filter:blur(1px)
  style b fill:url(x.png),stroke-width:4px
  style g fill:#eee
  linkStyle default stroke:gray
  linkStyle 1 stroke:#0f0,stroke-width:2px;
  click a "https://example.com" "Tip"`;
const STATES =
  'stateDiagram-v2\n[*] --> A\nstate A {\nx --> y : go\n--\nz\n}\nnote right of A\n  Two\n  lines\nend note';
const CLASSES =
  'classDiagram\nclass A~T~ {\n<<service>>\n-Map~K, List~V~~ all\n+get(id)$ T\n}\nA "1" --> "*" B\nnote for A "Hi"';
const TABLES = 'erDiagram\nA ||--o{ B : has\nA {\nint id PK\ntext name "Full name"\n}';

describe('Mermaid', () => {
  it('lays classes and styles over each other, keeps a link as data, and says what it leaves out', async () => {
    const { blocks, connections, groups, warnings, direction, meta, format } = await open(STYLED);
    expect([format, direction, meta]).toEqual(['mermaid', 'right', { title: 'Orders' }]);
    expect(fieldOf(blocks, 'name')).toEqual(['One', 'Two & a half', "It's", 'Car']);
    expect(blocks[0].style).toEqual({
      fill: 'rgb(255, 0, 0)',
      stroke: '#333',
      text: 'white',
      radius: 0,
      dash: [5, 5],
    });
    expect(blocks[0].meta).toEqual({ link: 'https://example.com', tooltip: 'Tip', classes: ['hot'] });
    expect(blocks[1].style).toEqual({ stroke: '#333', shape: 'hexagon', borderWidth: 4 });
    expect(groups[0].style).toEqual({ background: '#eee' });
    expect(fieldOf(connections, 'style')).toEqual([
      { stroke: 'gray', animated: true },
      { stroke: '#0f0', width: 2, dash: 'dashed' },
      { stroke: 'gray', width: 3.5 },
    ]);
    expect(warnings).toEqual([jasmine.stringMatching(/shape of docs.*direction.*icons.*click.*filter/)]);
  });

  it('reads concurrent regions and notes of states', async () => {
    const read = await open(STATES);
    expect(read.blocks.map(({ name, group }) => [name, group])).toEqual([
      ['', undefined],
      ['x', 'A_region1'],
      ['y', 'A_region1'],
      ['z', 'A_region2'],
      ['Two\nlines', undefined],
    ]);
    expect(wiring(read).slice(0, 2)).toEqual(['root_start [A]', 'x y']);
  });

  it('gives classes their compartments, and entities their rows', async () => {
    const classes = await open(CLASSES);
    expect(fieldOf(classes.blocks[0].style.cells, 'label')).toEqual([
      '«service»\nA<T>',
      '-Map<K, List<V>> all',
      '+get(id) : T',
    ]);
    expect(classes.connections[0]).toEqual(jasmine.objectContaining({ sourceLabel: '1', targetLabel: '*' }));
    const { blocks } = await open(TABLES);
    expect(fieldOf(blocks[0].style.cells, 'label')).toEqual([
      'A',
      'int',
      'id',
      'PK',
      undefined,
      'text',
      'name',
      undefined,
      'Full name',
    ]);
  });

  it('lists the diagrams of Markdown by their headings, and opens the one asked for', async () => {
    const markdown = [
      '<!-- top -->',
      '# Flow',
      '```mermaid',
      'pie',
      '```',
      '````md',
      '```mermaid',
      'graph TD;no',
      '```',
      '````',
      '~~~ mermaid',
      'graph TD;a-->b',
      '~~~',
      '# Quoted',
      '> ```mermaid',
      '> graph TD',
      '> c-->d',
      '> ```',
    ].join('\r\n');
    const first = await open(markdown);
    expect([wiring(first), first.pages, first.page, first.warnings.length]).toEqual([
      ['a b'],
      ['Flow', 'Quoted'],
      0,
      2,
    ]);
    expect(wiring(await open(markdown, { page: 'Quoted' }))).toEqual(['c d']);
    expect(await failure(markdown, { page: 2 })).toMatch(/^invalid-argument.*"Flow", "Quoted"/);
  });

  it('refuses other types by name, and a mistake by its line', async () => {
    for (const type of [
      'sequenceDiagram',
      'gantt',
      'pie title Pets',
      'xychart-beta',
      'C4Context',
      'gitGraph',
    ])
      expect(await failure(`%% A chart\n${type}\n  a b`)).toMatch(`^unknown-format.*"${type.split(' ')[0]}"`);
    expect(await failure('Text\n```mermaid\ngraph TD\na --> b\nb --> c[open\n```')).toMatch(
      /^unreadable-file.*line 5.*brackets/,
    );
    expect(await failure('graph TD\nsubgraph a\nb')).toMatch(/end of a subgraph/);
    expect(await failure(`graph TD\n${'subgraph a b\n'.repeat(500)}`)).toMatch(/^too-large/);
    expect(await failure(`graph TD\n${'a'.repeat(2 ** 23)}`)).toMatch(/^too-large.*8 MB/);
    const many = Array.from({ length: 2500 }, (_, i) => `n${i}`).join(' & ');
    expect(await failure(`graph TD\n${many} --> ${many}`)).toMatch(/^too-large/);
  });

  it('reads any kind of line ending', async () => {
    const { blocks } = await open(STYLED);
    for (const ending of ['\r', '\r\n'])
      expect((await open(STYLED.replaceAll('\n', ending))).blocks).toEqual(blocks);
  });

  it('takes neither DOT nor a table for Mermaid', async () => {
    for (const [text, format] of [
      ['graph LR {a -- b}', 'dot'],
      ['graph\n{a -- b}', 'dot'],
      ['graph TD\n{a -- b}', 'dot'],
      ['pie,cake\ntea,cake', 'edge-list'],
    ])
      expect((await open(text)).format).toBe(format);
  });

  it('ends in a result or a GraphError, whatever is cut from a diagram or put into it', async () => {
    const random = seeded(18);
    const pieces = [
      '"',
      '[',
      ']',
      '(',
      '{',
      '}',
      '|',
      '-->',
      '--',
      '\n',
      ';',
      '&',
      '~',
      '`',
      ':::',
      '@{',
      'end',
      'subgraph g\n',
      '%%{',
      '#',
      '\0',
      '__proto__',
      'state A {\n',
    ];
    for (let run = 0; run < 600; run++) {
      let text = [STYLED, STATES, CLASSES, TABLES][run % 4];
      for (let edits = 1 + random(4); edits--;) {
        const at = random(text.length);
        text =
          text.slice(0, at) +
          pieces[random(pieces.length)].repeat(random(9) ? 1 : 300) +
          text.slice(at + random(8));
      }
      const outcome = await open(text, { format: 'mermaid' }).then(
        () => 'read',
        ({ name }) => name,
      );
      expect(['read', 'GraphError']).withContext(text).toContain(outcome);
    }
  });

  it('gives relations with different markers a port each, so that none hides another', async () => {
    const { blocks, connections } = await open('classDiagram\nA <|-- B\nA <|-- C\nA *-- D');
    expect(fieldOf(connections, 'sourceAnchorId')).toEqual(['source1', 'source1', 'source2']);
    expect(blocks.map(({ anchors }) => anchors?.map(({ side }) => side))).toEqual([
      ['bottom', 'bottom'],
      undefined,
      undefined,
      undefined,
    ]);
  });
});
