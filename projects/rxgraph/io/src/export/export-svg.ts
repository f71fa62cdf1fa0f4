import type { EntityDrawing, GraphCore } from 'rxgraph';
import { tag, xmlText } from '../writing/xml-text';
import { pictureArea, pictureEntities, type PictureOptions } from './picture';
import { boxOf, colourAttributes, round, SvgItems } from './svg-items';

/**
 * A graph as vector SVG, with text as text. It needs no DOM. It shows what the canvas does, but for painters. An image is
 * embedded once it has loaded, which `graph.measure()` waits for, and is linked to until then.
 */
export function exportSvg(graph: GraphCore, options: PictureOptions = {}): string {
  const { theme } = graph;
  // Drawing comes first, since tracing a block can change its size.
  const drawings = graph.toDrawings({
    only: pictureEntities(graph, options),
    background: options.background,
  });
  const area = boxOf(pictureArea(graph, options));
  const writer = new SvgItems(theme.fontFamily);
  const elementOf = ({ kind, id, x, y, items }: EntityDrawing) => {
    const name = kind === 'blocks' && graph.blocks.get(id)?.name;
    const transform = x || y ? `translate(${round(x)} ${round(y)})` : undefined;
    // The title has the whole name, where the block has room for only a part.
    return tag('g', { transform }, name && tag('title', {}, xmlText(name)), writer.write(items));
  };
  const elements = drawings.filter(({ items }) => items.length).map(elementOf);
  const background = tag('rect', {
    ...area,
    ...colourAttributes(options.background ?? theme.background, 'fill'),
  });
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: area.width,
    height: area.height,
    viewBox: `${area.x} ${area.y} ${area.width} ${area.height}`,
    'font-family': theme.fontFamily,
    // Put into a right-to-left page, it would inherit that direction.
    direction: 'ltr',
  };
  return `${tag('svg', root, `\n${[writer.defs, background, ...elements].filter(Boolean).join('\n')}\n`)}\n`;
}
