import { failure, fieldOf, open, wiring } from '../io.fixture';
import { readJson } from './read-json-file';

const read = (text) => readJson(new TextEncoder().encode(text).buffer);

describe('JSON', () => {
  it('may have comments and trailing commas, and keeps their like in strings', async () => {
    const graph = await open('// a "graph\n[ /* [[ */\n{"source": "a//b", "target": "c,]/*",}, // last\n]');
    expect([wiring(graph), graph.warnings]).toEqual([['a//b c,]/*'], []]);
    expect(await read('{"a": [1, /* two */ ],} // end')).toEqual({ a: [1] });
  });
});

describe('YAML', () => {
  it('is read as the JSON that it stands for, with times as text', async () => {
    const text = '# run\n---\nbase: &base {at: 2024-01-02T03:04:05Z, on: yes}\nstep:\n  <<: *base\n  n: 1\n';
    const base = { at: '2024-01-02T03:04:05Z', on: 'yes' };
    expect(await read(text)).toEqual({ base, step: { ...base, n: 1 } });
  });

  it('opens if it holds a graph', async () => {
    const graph = await open('nodes:\n- id: a\n  name: Ann\n- id: b\nedges:\n- {from: a, to: b}\n');
    expect([graph.format, wiring(graph), fieldOf(graph.blocks, 'name')]).toEqual([
      'node-link',
      ['a b'],
      ['Ann', 'b'],
    ]);
  });

  it('names the line of a fault', async () => {
    expect(await failure('a: 1\nb: 2\na: 3\n')).toMatch(/^unreadable-file.*not valid YAML.* on line 3/);
  });

  it('is refused if its aliases expand too far, or for ever', async () => {
    const levels = Array.from(
      { length: 12 },
      (_, i) => `l${i + 1}: &l${i + 1} [${Array(9).fill(`*l${i}`).join(', ')}]`,
    );
    expect(await failure(`l0: &l0 lol\n${levels.join('\n')}`)).toMatch(/^too-large.*aliases/);
    expect(await failure('a: &a [*a]')).toMatch(/^too-large/);
  });
});
