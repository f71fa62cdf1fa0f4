import cytoscape, { type Core, type StylesheetJson } from 'cytoscape';
import { FILL, nextFrame, type LibraryAdapter } from './library-adapter';

/** As its guide to performance advises: plain shapes, haystack edges, no arrows, and no label too small to read. */
const STYLE: StylesheetJson = [
  {
    selector: 'node',
    style: {
      shape: 'rectangle',
      width: 'data(width)',
      height: 'data(height)',
      label: 'data(name)',
      'background-color': FILL,
      'text-valign': 'center',
      'font-size': 14,
      'min-zoomed-font-size': 4,
    },
  },
  { selector: 'edge', style: { 'curve-style': 'haystack', width: 1.5 } },
];

/** With `snapshots`, a moving camera shows a scaled copy of the last picture and draws nothing anew. */
export function cytoscapeAdapter(snapshots: boolean): LibraryAdapter {
  let graph: Core;
  let drawn = true;
  /** Its options for a moving camera serve only the user's own gestures, so this sets the flag that its wheel does. */
  const setMoving = (wheelZooming: boolean) =>
    Object.assign((graph as unknown as { renderer(): { data: object } }).renderer().data, { wheelZooming });

  return {
    prepare: ({ blocks, connections }) => {
      const elements = {
        nodes: blocks.map(({ x, y, ...data }) => ({
          data,
          position: { x: x + data.width / 2, y: y + data.height / 2 },
        })),
        edges: connections.map(({ id, sourceBlockId: source, targetBlockId: target }) => ({
          data: { id, source, target },
        })),
      };
      return (container, { x, y, scale }) => {
        const layout = { name: 'preset', fit: false };
        const view = { pan: { x, y }, zoom: scale, pixelRatio: 1, textureOnViewport: snapshots };
        drawn = false;
        graph = cytoscape({ container, elements, style: STYLE, layout, ...view });
        graph.on('render', () => (drawn = true));
      };
    },
    setView: ({ x, y, scale }) => {
      setMoving(snapshots);
      graph.viewport({ pan: { x, y }, zoom: scale });
    },
    moveBlock: (id, x, y) => {
      const node = graph.getElementById(id);
      node.position({ x: x + node.width() / 2, y: y + node.height() / 2 });
    },
    recolour: (blocks) =>
      graph.batch(() =>
        blocks.forEach(({ id, fill }) => graph.getElementById(id).style('background-color', fill)),
      ),
    settle: async () => {
      setMoving(false);
      if (snapshots) graph.forceRender();
      do await nextFrame();
      while (!drawn);
    },
  };
}
