import type { XmlElement } from '@rgrove/parse-xml';
import { isTransparent } from '../parsed-graph/colours';
import { endsWith } from '../parsed-graph/markers';
import type { ParsedEdge } from '../parsed-graph/parsed-graph';
import { numberOf, omitUndefined, pointOf } from '../text/fields';
import { childOf, childrenOf, localName } from './xml';
import { ARROWS } from './yed-names';
import { fontOfLabel, lineOfStyle, liveLabelOf, realizerIn, textOfLabels } from './yed-parts';

type Place = 'source' | 'middle' | 'target';

/** A label within this share of the line from an end belongs to that end. */
const END_SHARE = 0.25;

/** Roughly how far along the line a label that slides is, from 0 to 1. */
function shareOf(label: XmlElement, segments: number): number | undefined {
  const { modelName = '', ratio: own } = label.attributes;
  if (modelName.endsWith('slider')) return numberOf(own);
  const parameter = childrenOf(childOf(label, 'ModelParameter'))[0]?.attributes ?? {};
  const [ratio, segment = 0] = [numberOf(parameter['ratio']), numberOf(parameter['segment'])];
  if (ratio === undefined) return undefined;
  // A segment below 0 is counted from the target. A ratio outside 0 to 1 is a distance beyond the segment.
  return ((segment < 0 ? segments + segment : segment) + Math.min(Math.max(ratio, 0), 1)) / segments;
}

function placeOf(label: XmlElement, segments: number, isAlone: boolean): Place {
  const position = label.attributes['modelPosition'] ?? '';
  if (/^[st](head|tail|centr)$/.test(position)) return position[0] === 's' ? 'source' : 'target';
  // yEd puts a new label at the start of the line, so there one that is alone is not about that end.
  const share = isAlone ? 0.5 : (shareOf(label, segments) ?? 0.5);
  return share < END_SHARE ? 'source' : share > 1 - END_SHARE ? 'target' : 'middle';
}

/** The route and style of an edge, if this `<data>` is yEd's. */
export function yedEdge(data: XmlElement): Partial<ParsedEdge> | undefined {
  const realizer = realizerIn(data);
  if (!realizer) return undefined;
  if (!localName(realizer).endsWith('Edge')) {
    const label = liveLabelOf(realizer);
    return label ? { label } : undefined;
  }
  const line = childOf(realizer, 'LineStyle');
  const { width, dash } = lineOfStyle(line);
  const isInvisible = isTransparent(line?.attributes['color']);
  const arrows = childOf(realizer, 'Arrows')?.attributes;
  const markerAt = (end: string) => ARROWS.read(arrows?.[end] ?? 'none') ?? 'arrow';
  const { arrow = 'target', ...markers } = endsWith(markerAt('source'), markerAt('target'));
  const points = childrenOf(childOf(realizer, 'Path'), 'Point').flatMap(
    ({ attributes }) => pointOf(attributes) ?? [],
  );

  const labels = childrenOf(realizer, 'EdgeLabel').filter((label) => textOfLabels(label));
  const labelsAt = (place: Place) =>
    labels.filter((label) => placeOf(label, points.length + 1, labels.length === 1) === place);
  const textAt = (place: Place) =>
    labelsAt(place)
      .map((label) => textOfLabels(label))
      .join('\n') || undefined;
  const [main] = labelsAt('middle');
  const share = main?.attributes['modelName']?.endsWith('slider') ? shareOf(main, 1) : undefined;
  return omitUndefined<Partial<ParsedEdge>>({
    kind: /Bezier|Spline|Arc|Quad/.test(localName(realizer)) ? 'bezier' : 'straight',
    points,
    label: textAt('middle'),
    sourceLabel: textAt('source'),
    targetLabel: textAt('target'),
    stroke: isInvisible ? undefined : line?.attributes['color'],
    width,
    dashed: dash && true,
    arrow: arrows && arrow,
    style: {
      ...markers,
      dash: dash === 'dotted' ? dash : undefined,
      opacity: isInvisible ? 0 : undefined,
      text: (main ?? labels[0])?.attributes['textColor'],
      labelPosition: share && share > 0 && share < 1 && share !== 0.5 ? share : undefined,
      ...fontOfLabel(main ?? labels[0]),
    },
  });
}
