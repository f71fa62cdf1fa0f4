import type { XmlElement } from '@rgrove/parse-xml';
import type { Font } from 'rxgraph';
import { clamp } from 'rxgraph/toolkit';
import { textOfHtml } from '../dot/dot-values';
import { cssFamilyOf } from '../parsed-graph/font-family';
import { numberOf } from '../text/fields';
import { childOf, childrenOf, localName, ownText } from './xml';

/** The element in a `<data>` that says how a node or an edge looks. A group has one for open and one for closed. */
export function realizerIn(data: XmlElement): XmlElement | undefined {
  const [first] = childrenOf(data);
  const realizers =
    first && localName(first) === 'ProxyAutoBoundsNode' ? childrenOf(childOf(first, 'Realizers')) : [first];
  return realizers.find((one) => childOf(one, 'State')?.attributes['closed'] !== 'true') ?? realizers[0];
}

/** The plain text of some labels, one below another. */
export function textOfLabels(...labels: (XmlElement | undefined)[]): string {
  return labels
    .map((label) => ownText(label).trim())
    .map((text) => (/^<html>/i.test(text) ? textOfHtml(text) : text))
    .filter(Boolean)
    .join('\n');
}

export function liveLabelOf(list: XmlElement): string {
  return childrenOf(list, 'Label')
    .flatMap((label) => label.attributes['Text'] ?? childOf(label, 'Label.Text')?.text ?? [])
    .join('\n');
}

export function fontOfLabel(label: XmlElement | undefined): Font {
  const { fontFamily = '', fontSize, fontStyle = '' } = label?.attributes ?? {};
  const size = numberOf(fontSize);
  return {
    fontFamily: cssFamilyOf(fontFamily),
    fontSize: size && size > 0 ? clamp(size, 1, 1000) : undefined,
    fontWeight: fontStyle.includes('bold') ? 700 : undefined,
    fontStyle: fontStyle.includes('italic') ? 'italic' : undefined,
  };
}

/** A `BorderStyle` or a `LineStyle`. Its default width gives `undefined`, which leaves the graph's. */
export function lineOfStyle(line: XmlElement | undefined): { width?: number; dash?: 'dashed' | 'dotted' } {
  const { type = '', width: written } = line?.attributes ?? {};
  const width = numberOf(written);
  return {
    width: width === undefined || width === 1 ? undefined : clamp(width, 0, 1000),
    dash: type.includes('dash') ? 'dashed' : type.includes('dot') ? 'dotted' : undefined,
  };
}
