import { Graph } from 'rxgraph';
import { exportGraph } from '../../export/export-graph';
import { open } from '../../io.fixture';
import { cssColourOf } from './css-colour';

describe('a colour in DOT', () => {
  const colours = {
    maroon1: '#ff34b3',
    green: '#00ff00',
    navyblue: '#000080',
    'Navy Blue': '#000080',
    gray: '#c0c0c0',
    grey50: '#7f7f7f',
    gray90: '#e5e5e5',
    lightgoldenrod: '#eedd82',
    '/x11/purple': '#a020f0',
    '/svg/purple': 'purple',
    '/blues9/3': '#c6dbef',
    'red;0.3:blue': 'red',
    '0.5,0.5,0.5': '#3f7f7f',
    '#FF 00 00': '#ff0000',
    none: undefined,
    reddish: undefined,
    3: undefined,
  };
  for (const [name, css] of Object.entries(colours))
    it(`${name} is ${css}`, () => expect(cssColourOf(name)).toBe(css));

  it('is looked up in the colorscheme of its node, edge or cluster', async () => {
    const { blocks, connections, groups } = await open(
      'digraph { colorscheme=reds3; subgraph cluster_a { color=3; a [colorscheme=blues9, style=filled, fillcolor=3, color=red] } a -> b [colorscheme=svg, color=green] }',
    );
    expect([blocks[0].style.fill, blocks[0].style.stroke, connections[0].style, groups[0].style]).toEqual([
      '#c6dbef',
      'red',
      { stroke: 'green' },
      { border: '#de2d26' },
    ]);
  });

  it('is written in hex where its CSS name is another colour to Graphviz', async () => {
    const blocks = [{ id: 'a', x: 0, y: 0, width: 9, height: 9, style: { fill: 'green' } }];
    const dot = await exportGraph(new Graph({ blocks }), 'dot');
    expect(dot).toContain('fillcolor="#008000"');
    expect((await open(dot)).blocks[0].style).toEqual({ fill: 'green' });
  });
});
