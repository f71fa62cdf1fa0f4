import type { Graph } from 'rxgraph';

/** How Mermaid and DOT start, after any comments, fence or front matter. Other text is left to the page. */
const START =
  /^[ \t]*(?:(?:strict\s+)?(?:di)?graph\b[^\n{]*\s*\{|(?:graph|flowchart)(?:[ \t]+(?:T[BD]|BT|LR|RL)\b|[ \t\r]*$)|(?:state|class|er|sequence)Diagram\b|```mermaid)/m;
/** World units between what is there and what is pasted beside it. */
const GAP = 120;

/** The text of a paste that holds a diagram and that nothing else has taken. */
export function diagramIn(event: ClipboardEvent): string | undefined {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const isTyping = event
    .composedPath()
    .some(
      (node) => node instanceof HTMLElement && (node.isContentEditable || node.matches('input, textarea')),
    );
  return !event.defaultPrevented && !isTyping && START.test(text.slice(0, 4000)) ? text : undefined;
}

/** Adds all that is in `pasted` as one undo step: in the middle of the view if that is free, or else right of the rest. */
export function addBeside(graph: Graph, pasted: Graph): void {
  const { camera, geometry, usableRect: rest } = graph;
  const { width, height } = pasted.usableRect;
  const view = camera.visibleRect;
  const middle = {
    x: view.x + (view.width - width) / 2,
    y: view.y + (view.height - height) / 2,
    width,
    height,
  };
  const isFree = !geometry.unfolded.blocksIn(middle, 0).length && !geometry.groupsIn(middle, 0).length;
  const place = isFree ? middle : { ...middle, x: rest.x + rest.width + GAP };
  if (graph.clipboard.pasteText(JSON.stringify(pasted), { x: place.x + width / 2, y: place.y + height / 2 }))
    camera.zoomTo(place, { maxScale: Math.max(camera.state.scale, 0.8), duration: 300 });
}
