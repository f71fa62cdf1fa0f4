import type { BuiltInMarker, BuiltInShape } from 'rxgraph';
import { endsWith } from '../parsed-graph/markers';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import { type Fields, textOf } from '../text/fields';

const SHAPES = new Map<unknown, BuiltInShape>(
  Object.entries({
    ellipse: 'ellipse',
    triangle: 'triangle',
    vee: 'triangle-down',
    rhomboid: 'parallelogram-left',
    'right-rhomboid': 'parallelogram',
    diamond: 'diamond',
    pentagon: 'pentagon',
    hexagon: 'hexagon',
    heptagon: 'octagon',
    octagon: 'octagon',
    'cut-rectangle': 'octagon',
    star: 'star',
    tag: 'step',
  } as const),
);
/** Each arrow shape, filled and hollow. */
const MARKERS = new Map<unknown, readonly [BuiltInMarker, BuiltInMarker]>(
  Object.entries({
    none: ['none', 'none'],
    tee: ['bar', 'bar'],
    vee: ['open-arrow', 'open-arrow'],
    chevron: ['open-arrow', 'open-arrow'],
    square: ['square', 'hollow-square'],
    circle: ['circle', 'hollow-circle'],
    diamond: ['diamond', 'hollow-diamond'],
  } as const),
);

/** The shape in a node's own style. */
export function cytoscapeShape(style: Fields): ParsedNode['style'] {
  const shape = SHAPES.get(textOf(style['shape'])?.replace(/^round-/, ''));
  return shape && { shape };
}

/** The markers and dots in an edge's own style. Where it names no target arrow, a directed graph has a plain one. */
export function cytoscapeLine(style: Fields, isDirected: boolean): Pick<ParsedEdge, 'arrow' | 'style'> {
  const markerAt = (end: string, usual: string): BuiltInMarker => {
    const [filled, hollow] = MARKERS.get(style[`${end}-arrow-shape`] ?? usual) ?? ['arrow', 'hollow-arrow'];
    return style[`${end}-arrow-fill`] === 'hollow' ? hollow : filled;
  };
  const { arrow, ...markers } = endsWith(
    markerAt('source', 'none'),
    markerAt('target', isDirected ? 'triangle' : 'none'),
  );
  return { arrow, style: { dash: style['line-style'] === 'dotted' ? 'dotted' : undefined, ...markers } };
}
