import type { Warn } from '../imported-graph';
import { listFirstFew, pluralise } from '../text/fields';
import { isLabelOutside } from './fit-label';
import type { MxCell } from './mx-cells';
import { isRule } from './tables';
import { shapeOf } from './vertex-look';
import type { Vertex } from './vertices';

const EFFECTS: Readonly<Record<string, (cell: MxCell) => boolean>> = {
  rotation: ({ style }) => !!style.number('rotation'),
  'vertical text': ({ style, value }) => !!value && !style.isOn('horizontal', true),
  gradients: ({ style }) => (style.colour('gradientColor') ?? 'none') !== 'none',
  shadows: ({ style }) => style.isOn('shadow'),
  'the sketch style': ({ style }) => style.isOn('sketch') || style.isOn('comic'),
  'shapes on edges': ({ kind, children }) =>
    kind === 'edge' && children.some(({ style }) => (style.get('shape') ?? 'text') !== 'text'),
  'the shapes of edges': ({ kind, style }) =>
    kind === 'edge' && (style.get('shape') ?? 'connector') !== 'connector',
};

/** Warns of what a page has that the graph does not show as draw.io does. */
export function warnOfOmissions(
  cells: readonly MxCell[],
  vertices: readonly Vertex[],
  hasOtherImages: boolean,
  warn: Warn,
): void {
  const blocks = vertices.filter(({ node }) => !node.isGroup);
  const unknown = blocks.filter(({ cell }) => !shapeOf(cell.style) && !isRule(cell));
  const names = new Set(unknown.map(({ cell }) => cell.style.get('shape')?.split('(')[0].slice(0, 80)));
  if (unknown.length)
    warn(
      `A box stands for ${pluralise(unknown.length, 'shape')} that the graph lacks (${listFirstFew([...names])}).`,
    );

  const outside = blocks.filter(({ cell, node }) => node.name && isLabelOutside(cell.style)).length;
  if (outside)
    warn(
      `The label of ${pluralise(outside, 'shape')} was moved inside it, and the shape enlarged if need be.`,
    );

  const hidden = blocks.filter(({ cell }) => cell.isHidden).length;
  if (hidden) warn(`The file hides ${pluralise(hidden, 'shape')}: kept, but not drawn.`);

  const lost = Object.keys(EFFECTS).filter((name) => cells.some(EFFECTS[name]));
  if (hasOtherImages || cells.some(({ style }) => style.get('image'))) lost.unshift('images');
  if (cells.filter(({ kind, parent, children }) => kind === 'layer' && parent && children.length).length > 1)
    lost.push('layers');
  if (lost.length) warn(`These were not kept: ${lost.join(', ')}.`);
}
