import type { XmlElement } from '@rgrove/parse-xml';
import { textOfHtml } from '../dot/dot-values';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import { omitUndefined, numberOf, pointOf } from '../text/fields';
import { childOf, childrenOf, localName, ownText } from './xml';

/** The element in a `<data>` that says how a node or an edge looks. A group has one for open and one for closed. */
function realizerIn(data: XmlElement): XmlElement | undefined {
  const [first] = childrenOf(data);
  const realizers =
    first && localName(first) === 'ProxyAutoBoundsNode' ? childrenOf(childOf(first, 'Realizers')) : [first];
  return realizers.find((one) => childOf(one, 'State')?.attributes['closed'] !== 'true') ?? realizers[0];
}

function labelOf(realizer: XmlElement, name: string): string | undefined {
  const texts = childrenOf(realizer, name).map((label) => ownText(label).trim());
  return texts
    .map((text) => (/^<html>/i.test(text) ? textOfHtml(text) : text))
    .filter(Boolean)
    .join('\n');
}

function colourOf(element: XmlElement | undefined): string | undefined {
  const { color, hasColor, transparent } = element?.attributes ?? {};
  return hasColor === 'false' || transparent === 'true' ? undefined : color;
}

function liveLabelOf(list: XmlElement): string {
  return childrenOf(list, 'Label')
    .flatMap((label) => label.attributes['Text'] ?? childOf(label, 'Label.Text')?.text ?? [])
    .join('\n');
}

/** yEd Live gives a node's labels and its bounds a `<data>` each. */
function yedLiveNode(content: XmlElement): Partial<ParsedNode> | undefined {
  if (localName(content) !== 'RectD') {
    const name = liveLabelOf(content);
    return name ? { name } : undefined;
  }
  const { X, Y, Width, Height } = content.attributes;
  return { corner: pointOf({ x: X, y: Y }), width: numberOf(Width), height: numberOf(Height) };
}

/** The geometry and style of a node, if this `<data>` is yEd's. */
export function yedNode(data: XmlElement): Partial<ParsedNode> | undefined {
  const realizer = realizerIn(data);
  const geometry = childOf(realizer, 'Geometry')?.attributes;
  if (!realizer || !geometry) return realizer && yedLiveNode(realizer);
  return omitUndefined({
    name: labelOf(realizer, 'NodeLabel'),
    corner: pointOf(geometry),
    width: numberOf(geometry['width']),
    height: numberOf(geometry['height']),
    fill: colourOf(childOf(realizer, 'Fill')),
    stroke: colourOf(childOf(realizer, 'BorderStyle')),
    text: childOf(realizer, 'NodeLabel')?.attributes['textColor'],
  });
}

/** The route and style of an edge, if this `<data>` is yEd's. */
export function yedEdge(data: XmlElement): Partial<ParsedEdge> | undefined {
  const realizer = realizerIn(data);
  if (!realizer) return undefined;
  if (!localName(realizer).endsWith('Edge')) {
    const label = liveLabelOf(realizer);
    return label ? { label } : undefined;
  }
  const line = childOf(realizer, 'LineStyle')?.attributes ?? {};
  const arrows = childOf(realizer, 'Arrows')?.attributes;
  const [source, target] = ['source', 'target'].map((end) => (arrows?.[end] ?? 'none') !== 'none');
  const width = numberOf(line['width']);
  return omitUndefined<Partial<ParsedEdge>>({
    kind: /Bezier|Spline|Arc|Quad/.test(localName(realizer)) ? 'bezier' : 'straight',
    points: childrenOf(childOf(realizer, 'Path'), 'Point').flatMap(
      ({ attributes }) => pointOf(attributes) ?? [],
    ),
    label: labelOf(realizer, 'EdgeLabel') || undefined,
    stroke: line['color'],
    width: width === 1 ? undefined : width,
    dashed: /dash|dot/.test(line['type'] ?? '') || undefined,
    arrow: arrows && (source ? (target ? 'both' : 'source') : target ? 'target' : 'none'),
  });
}
