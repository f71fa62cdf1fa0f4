import { Graph } from 'rxgraph';
import { exportSvg } from '../export/export-svg';
import { fieldOf, open } from '../io.fixture';

const nodes = async (...lists) =>
  (await open(`digraph { ${lists.map((list, i) => `n${i} [${list}]`).join(';')} }`)).blocks;
const edges = async (...lists) =>
  (await open(`digraph { ${lists.map((list) => `a -> b [${list}]`).join(';')} }`)).connections;

describe('the look of a DOT node', () => {
  const SHAPES = {
    '': { shape: 'ellipse' },
    'shape=box': { radius: 0 },
    'shape=box, style=rounded': undefined,
    'shape=doublecircle': { shape: 'double-ellipse' },
    'shape=Mdiamond': { shape: 'diamond' },
    'shape=invtrapezium': { shape: 'trapezoid-down' },
    'shape=box3d': { shape: 'cube' },
    'shape=constructor': { radius: 0 },
    'shape=none, color=red': { shape: 'text' },
    'shape=box, peripheries=2': { shape: 'double-rectangle' },
    'peripheries=0': { shape: 'ellipse', borderWidth: 0 },
    'shape=polygon, sides=6': { shape: 'hexagon' },
    'shape=polygon, sides=30': { shape: 'ellipse' },
    'shape=polygon, skew=-.4': { shape: 'parallelogram-left' },
    'shape=triangle, orientation=180': { shape: 'triangle-down' },
    'style="dotted,bold"': { shape: 'ellipse', borderWidth: 2.5, dash: 'dotted' },
    'style=dashed, penwidth=4': { shape: 'ellipse', borderWidth: 4, dash: 'dashed' },
    'style=invis': { shape: 'ellipse', opacity: 0 },
    'shape=box, label="a\\lb\\l"': { radius: 0, align: 'left' },
    'shape=point, color=red': { shape: 'ellipse', fill: 'red', borderWidth: 0, cells: [] },
  };
  for (const [list, style] of Object.entries(SHAPES))
    it(`follows [${list}]`, async () => expect((await nodes(list))[0].style).toEqual(style));

  it('keeps regular shapes regular', async () => {
    const blocks = await nodes(
      'shape=circle, label=""',
      'shape=square, height=2',
      'shape=circle, width=.5, fixedsize=true, label="far too long"',
      'shape=point',
      'shape=hexagon, regular=true, label="some words"',
    );
    expect(fieldOf(blocks, 'width').slice(0, 4)).toEqual([36, 144, 36, 8]);
    expect(fieldOf(blocks, 'height')).toEqual(fieldOf(blocks, 'width'));
  });

  it('has room for its text, in every shape and font', async () => {
    const shapes =
      'box ellipse circle doublecircle diamond triangle invtriangle trapezium parallelogram house invhouse pentagon hexagon octagon doubleoctagon cylinder note folder box3d component cds star plain';
    for (const lines of [['W'], ['Deploy to production'], ['three lines', 'of Some Words', 'in a NODE']]) {
      for (const font of ['', 'fontname="Courier-Bold", fontsize=20', 'fontname=Times, fontsize=9']) {
        const blocks = await nodes(
          ...shapes.split(' ').map((shape) => `shape=${shape}, label="${lines.join('\\n')}" ${font}`),
        );
        const svg = new DOMParser().parseFromString(exportSvg(new Graph({ blocks })), 'image/svg+xml');
        const drawn = [...svg.querySelectorAll('text:not(:has(tspan)), tspan')];
        expect(fieldOf(drawn, 'textContent').join(' ')).toBe(blocks.flatMap(() => lines).join(' '));
      }
    }
  });

  const FONTS = {
    'Helvetica-BoldOblique': {
      fontFamily: 'Helvetica, Arial, sans-serif',
      fontWeight: 700,
      fontStyle: 'italic',
    },
    'Times-Italic': { fontFamily: 'Times, "Times New Roman", serif', fontStyle: 'italic' },
    'Times New Roman': { fontFamily: 'Times, "Times New Roman", serif' },
    'Palatino-Roman': { fontFamily: '"Palatino", serif' },
    'Fira Code bold': { fontFamily: '"Fira Code", monospace', fontWeight: 700 },
    'Sans,Arial': {},
    'x;}url(y)': { fontFamily: '"xurly"' },
  };
  for (const [name, font] of Object.entries(FONTS)) {
    it(`reads the font ${name}`, async () => {
      const [{ style }] = await nodes(`fontname="${name}", fontsize=9`);
      expect(style).toEqual({ shape: 'ellipse', fontSize: 9, ...font });
    });
  }

  it('is in Times only where Graphviz has already sized it for that', async () => {
    const { blocks } = await open('digraph { bb="0,0,54,36"; a [pos="27,18", width=0.75, height=0.5] }');
    expect(blocks[0]).toEqual(jasmine.objectContaining({ width: 54, height: 36 }));
    expect(blocks[0].style.fontFamily).toContain('Times');
  });

  it('is one object for all nodes that look alike', async () => {
    const [a, b, c] = await nodes('color=red', 'color=blue', 'color=red');
    expect([a.style === c.style, a.style === b.style]).toEqual([true, false]);
  });
});

describe('the look of a DOT edge', () => {
  const STYLES = {
    'arrowhead=normal': undefined,
    'arrowhead=none': { arrow: 'none' },
    'arrowhead=empty': { targetMarker: 'hollow-arrow' },
    'arrowhead=olbox': { targetMarker: 'hollow-square' },
    'arrowhead=nonenonedot': { targetMarker: 'circle' },
    'arrowhead=junk': undefined,
    'arrowtail=diamond': undefined,
    'dir=back, arrowtail=odiamond, arrowhead=dot': { arrow: 'source', sourceMarker: 'hollow-diamond' },
    'dir=both, arrowtail=teetee, arrowhead=crowodot': {
      arrow: 'both',
      sourceMarker: 'only-one',
      targetMarker: 'zero-or-many',
    },
    'dir=both, arrowtail=none': undefined,
    'style=dotted': { dash: 'dotted' },
    'style="setlinewidth(3)"': { width: 3 },
    'style=invis': { opacity: 0 },
    'fontcolor=red, fontsize=8, fontname="Sans Italic"': { text: 'red', fontSize: 8, fontStyle: 'italic' },
  };
  for (const [list, style] of Object.entries(STYLES))
    it(`follows [${list}]`, async () => expect((await edges(list))[0].style).toEqual(style));

  it('has a label at each end', async () => {
    const [{ sourceLabel, targetLabel }] = await edges('taillabel="from \\T", headlabel=<<b>0..*</b>>');
    expect([sourceLabel, targetLabel]).toEqual(['from a', '0..*']);
  });
});

describe('an invisible DOT cluster', () => {
  it('draws nothing, and keeps its members', async () => {
    const { groups, blocks } = await open('digraph { subgraph cluster_a { style=invis; label=A; x } }');
    expect([groups[0].style, blocks[0].group]).toEqual([
      { background: '#00000000', borderWidth: 0, text: '#00000000' },
      'cluster_a',
    ]);
  });
});
