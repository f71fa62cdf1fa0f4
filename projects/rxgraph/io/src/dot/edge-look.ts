import { endsWith } from '../parsed-graph/markers';
import type { ParsedEdge } from '../parsed-graph/parsed-graph';
import { omitUndefined } from '../text/fields';
import { markerOf } from './dot-arrows';
import { fontOf } from './dot-fonts';
import { colourOf, labelText, valuesOf } from './dot-values';
import type { DotEdge, DotModel } from './dot-model';
import { paintOf, penWidthOf } from './paint';

/** An edge's id, labels, line and markers. */
export function edgeLook(
  { source, target, attributes }: DotEdge,
  { directed, root }: DotModel,
): Partial<ParsedEdge> {
  if (!attributes.size) return directed ? {} : { arrow: 'none' };
  const value = valuesOf(attributes);
  const [T, H] = [source.node.id, target.node.id];
  const textOf = (name: string) => {
    const label = attributes.get(name);
    return (
      (label && labelText(label, { T, H, G: root.id ?? '', E: `${T}${directed ? '->' : '--'}${H}` })) ||
      undefined
    );
  };
  const dir = /^(forward|back|both|none)$/.exec(value('dir') ?? '')?.[0] ?? (directed ? 'forward' : 'none');
  const { stroke, dash, opacity } = paintOf(value);
  const { arrow, sourceMarker, targetMarker } = endsWith(
    dir === 'back' || dir === 'both' ? markerOf(value('arrowtail')) : 'none',
    dir === 'forward' || dir === 'both' ? markerOf(value('arrowhead')) : 'none',
  );
  return omitUndefined({
    id: value('id'),
    label: textOf('label') ?? textOf('xlabel'),
    sourceLabel: textOf('taillabel'),
    targetLabel: textOf('headlabel'),
    dashed: dash && true,
    stroke,
    width: penWidthOf(value) || undefined,
    arrow,
    style: omitUndefined({
      sourceMarker,
      targetMarker,
      dash: dash === 'dotted' ? dash : undefined,
      opacity,
      text: colourOf(value, value('fontcolor')),
      ...fontOf(value('fontname'), value('fontsize')),
    }),
  });
}
