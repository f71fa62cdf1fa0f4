import type { Graph } from 'rxgraph';
import { exportPng, exportSvg } from 'rxgraph/io';
import { whenRouted } from 'rxgraph/layout';
import { hasCard } from '../blocks/cards';

/** Each card has to be rendered to be traced, so the largest samples would take many minutes. */
const MAX_TRACED = 2000;

/** A picture of the graph or of its selection. With too many cards to trace, they are drawn as plain blocks. */
export async function exportPicture(
  graph: Graph,
  format: 'png' | 'svg',
  selection: boolean,
): Promise<Blob | string> {
  await whenRouted(graph);
  const blocks = selection ? graph.fragmentOf(graph.selection.ids).blocks : graph.blocks.all();
  const cardIds = blocks.filter(hasCard).map(({ id }) => id);
  const draw = () => (format === 'png' ? exportPng : exportSvg)(graph, { selection });
  if (cardIds.length <= MAX_TRACED) {
    // `exportPng` traces in slices, but `exportSvg` would do it all at once.
    if (format === 'svg') await graph.measure(cardIds);
    return draw();
  }
  graph.updateSettings({ traceHtml: false });
  try {
    return await draw();
  } finally {
    graph.updateSettings({ traceHtml: true });
  }
}
