import { seeded } from '../../../../src/graph.fixture';
import { failure, fieldOf, open, wiring } from '../../io.fixture';
import { crashesOf } from '../../mutations.fixture';

const repeat = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join(' ');

describe('the DOT parser', () => {
  it('reads a chain of any length in one statement', async () => {
    const { connections } = await open(`digraph { ${repeat(20_000, (i) => `${i} ->`)} end }`);
    expect(connections.length).toBe(20_000);
  });

  it('reads several lists of attributes, one with no value, and a subgraph by its name alone', async () => {
    const graph = await open(
      'digraph { subgraph s { a b } c [x=1; y][z=2,]; c -> subgraph s;; a:p, b:q -> d };',
    );
    expect([wiring(graph), graph.blocks[2].meta, fieldOf(graph.connections, 'sourceAnchorId')]).toEqual([
      ['c a', 'c b', 'a d', 'b d'],
      { x: '1', y: 'true', z: '2' },
      [undefined, undefined, 'p', 'q'],
    ]);
  });

  it('does not pass the attributes of one node to another with the same defaults', async () => {
    const { blocks } = await open('digraph { node [k=1]; a; b, c [k=2]; a [l=3]; b [l=4]; d }');
    expect(fieldOf(blocks, 'meta')).toEqual([{ k: '1', l: '3' }, { k: '2', l: '4' }, { k: '2' }, { k: '1' }]);
  });

  it('refuses a short file whose defaults or names would expand beyond memory', async () => {
    const defaults = `node [tooltip="${'x'.repeat(2 ** 20)}"]`;
    expect(await failure(`graph { ${defaults} ${repeat(5000, String)} }`)).toMatch(/^too-large.*defaults/);
    expect(await failure(`graph { ${'n'.repeat(1e5)} [label="${'\\N'.repeat(1e4)}"] }`)).toMatch(
      /^too-large/,
    );
  });

  it('finds the edges of seeded graphs, however they are spelled', async () => {
    for (let seed = 1; seed <= 60; seed++) {
      const random = seeded(seed);
      const pick = (...choices) => choices[random(choices.length)];
      const gap = () => pick(' ', '\n', '\r\n\t', ' /* -> } */ ', ' // "\n', '\n# {\n');
      const spelled = (id) =>
        pick(id, `"${id}"`, `<${id}>`, `"" + "${id}"`, `"\\\n${id}"`) + pick('', ':p', ':p:n');
      const expected = [];
      const statements = repeat(6, () => {
        const chain = Array.from({ length: 2 + random(3) }, () =>
          pick(['a'], ['é_1'], ['-1.5'], ['nodes'], ['a', '007'], ['Graph1', 'b']),
        );
        for (let i = 1; i < chain.length; i++)
          expected.push(...chain[i - 1].flatMap((from) => chain[i].map((to) => `${from} ${to}`)));
        const operands = chain.map((ids) =>
          random(2) ? ids.map(spelled).join(',') : `${pick('', 'SubGraph')}{${ids.map(spelled).join(gap())}}`,
        );
        return (
          operands.join(`${gap()}->${gap()}`) + pick('', '[]', ' [k="]", l=<<b>;</b>>]') + pick(';', gap())
        );
      });
      const text = `digraph${gap()}{${statements}}`;
      expect(wiring(await open(text)))
        .withContext(text)
        .toEqual(expected);
    }
  });

  it('ends any seeded damage in a result or a GraphError', async () => {
    const samples = [
      'strict digraph "g" { rankdir=LR; node [shape=record]; a [label="<p> x|{y|\\N}"]; a:p:e -> {b c} [key=k, lhead=cluster_a] }',
      'graph { subgraph cluster_a { bb="0,0,9,9"; a [pos="1,2", width=1, color="/blues9/3"] } a -- b [label=<<table><tr><td port="p">&piv;</td></tr></table>>] } graph { c }',
    ];
    const pieces = [
      ...'{}[]<>"\\;,:=+-.#/*\n\0é',
      '->',
      'subgraph',
      'node',
      '/*',
      '1e999',
      '""',
      '&#x110000;',
    ];
    expect(await crashesOf(samples, pieces, 1000, { format: 'dot' })).toEqual([]);
  });
});
