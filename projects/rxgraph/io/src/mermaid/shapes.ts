import type { BuiltInShape } from 'rxgraph';
import type { Shape } from './diagram';

export const RECTANGLE: Shape = { radius: 0 };
export const ROUNDED: Shape = {};
export const CIRCLE: Shape = { shape: 'ellipse', isRegular: true };
export const START: Shape = { shape: 'ellipse', size: { width: 20, height: 20 }, isSolid: true };
export const STOP: Shape = { shape: 'double-ellipse', size: { width: 26, height: 26 }, isSolid: true };
export const FORK: Shape = { radius: 2, size: { width: 80, height: 10 }, isSolid: true };
export const CHOICE: Shape = { shape: 'diamond', size: { width: 36, height: 36 } };

const of = (shape: BuiltInShape): Shape => ({ shape });

/** Each shape with all its names in `@{ shape: … }`. The first name is the one that is written. */
const ALIKE: readonly (readonly [Shape, string])[] = [
  [RECTANGLE, 'rect proc process rectangle square squareRect'],
  [ROUNDED, 'rounded event roundedRect'],
  [of('pill'), 'stadium pill terminal'],
  [of('subroutine'), 'fr-rect framed-rectangle subproc subprocess subroutine'],
  [of('cylinder'), 'cyl cylinder database db'],
  [CIRCLE, 'circle circ'],
  [{ shape: 'double-ellipse', isRegular: true }, 'dbl-circ double-circle doublecircle'],
  [of('diamond'), 'diam decision diamond question'],
  [of('hexagon'), 'hex hexagon prepare'],
  [of('parallelogram'), 'lean-r in-out lean-right lean_right'],
  [of('parallelogram-left'), 'lean-l lean-left out-in lean_left'],
  [of('trapezoid'), 'trap-b priority trapezoid trapezoid-bottom'],
  [of('trapezoid-down'), 'trap-t inv-trapezoid manual trapezoid-top inv_trapezoid'],
  [of('flag'), 'odd rect_left_inv_arrow'],
  [of('text'), 'text'],
  [of('document'), 'doc document'],
  [of('delay'), 'delay half-rounded-rectangle'],
  [of('triangle'), 'tri extract triangle'],
  [of('triangle-down'), 'flip-tri flipped-triangle manual-file'],
  [of('manual-input'), 'sl-rect manual-input sloped-rectangle'],
  [of('note'), 'notch-rect card notched-rectangle note'],
  [of('cloud'), 'cloud'],
  [of('folder'), 'folder directory'],
  [START, 'f-circ filled-circle junction sm-circ small-circle start'],
  [STOP, 'fr-circ framed-circle stop'],
  [FORK, 'fork join'],
  [CHOICE, 'choice'],
];

/** Shapes that the graph lacks, with the nearest that it has. */
const NEAREST: readonly (readonly [Shape, string])[] = [
  [
    of('cylinder'),
    'h-cyl das horizontal-cylinder lin-cyl disk lined-cylinder bow-rect bow-tie-rectangle stored-data datastore data-store bucket',
  ],
  [
    of('document'),
    'docs documents st-doc stacked-document lin-doc lined-document tag-doc tagged-document flag paper-tape',
  ],
  [
    of('subroutine'),
    'lin-rect lin-proc lined-process lined-rectangle shaded-process win-pane internal-storage window-pane',
  ],
  [of('double-rectangle'), 'st-rect processes procs stacked-rectangle'],
  [
    RECTANGLE,
    'div-rect div-proc divided-process divided-rectangle tag-rect tag-proc tagged-process tagged-rectangle',
  ],
  [of('text'), 'brace brace-l comment brace-r braces'],
  [of('house'), 'notch-pent loop-limit notched-pentagon'],
  [of('delay'), 'curv-trap curved-trapezoid display'],
  [of('star'), 'bang'],
  [{ shape: 'ellipse', size: { width: 40, height: 40 } }, 'cross-circ crossed-circle summary'],
  [{ shape: 'triangle-down', size: { width: 36, height: 36 } }, 'hourglass collate'],
  [{ shape: 'parallelogram', size: { width: 28, height: 44 } }, 'bolt com-link lightning-bolt'],
];

const byName = (table: typeof ALIKE) =>
  new Map(table.flatMap(([shape, names]) => names.split(' ').map((name) => [name, shape] as const)));

export const SHAPES: ReadonlyMap<string, Shape> = /* @__PURE__ */ byName(ALIKE);
export const NEAREST_SHAPES: ReadonlyMap<string, Shape> = /* @__PURE__ */ byName(NEAREST);

/** The brackets of the older syntax, the longest openers first, with the name of the shape for each closer. */
export const BRACKETS: readonly (readonly [opener: string, closers: Readonly<Record<string, string>>])[] = [
  ['(((', { ')))': 'dbl-circ' }],
  ['((', { '))': 'circle' }],
  ['([', { '])': 'stadium' }],
  ['[[', { ']]': 'fr-rect' }],
  ['[(', { ')]': 'cyl' }],
  ['{{', { '}}': 'hex' }],
  ['[/', { '/]': 'lean-r', '\\]': 'trap-b' }],
  ['[\\', { '\\]': 'lean-l', '/]': 'trap-t' }],
  ['(-', { '-)': 'circle' }],
  ['(', { ')': 'rounded' }],
  ['[', { ']': 'rect' }],
  ['{', { '}': 'diam' }],
  ['>', { ']': 'odd' }],
];
