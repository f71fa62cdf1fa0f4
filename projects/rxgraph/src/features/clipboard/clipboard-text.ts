import { centerOf, intersects, isObject, sameRect, shift, unionAll } from 'rxgraph/toolkit';
import { type Fragment, GraphCore, GraphError, type Point, type Rect, rootsOf } from '../../core-api';
import { deleteSelection } from '../shared/deleting';
import { addPatch, copyOf } from '../shared/fragment-patches';
import { copyOffset, snapped } from '../shared/grid';
import { frameAt } from '../shared/membership';
import { selectFocusedIfNone } from '../shared/selecting';

/** The selection as an rxgraph document, which any tab or editor can take; `undefined` if there is nothing to copy. */
export function copyText(graph: GraphCore, cuts: boolean): string | undefined {
  selectFocusedIfNone(graph);
  const fragment = graph.selection.toJSON();
  if (!graph.settings.clipboard || !(fragment.blocks.length + fragment.groups.length)) return undefined;
  let text: string;
  try {
    text = JSON.stringify(fragment);
  } catch (cause) {
    const message =
      'the selection has a meta that is not JSON, so it cannot be copied. Keep plain data there.';
    return void graph.report(new GraphError('invalid-field', message, { cause }));
  }
  if (!cuts || !deleteSelection(graph, 'cut')) graph.announce(graph.words.copied);
  return text;
}

/** Adds and selects what the text holds, centred on `at` if that is given. Text that is no rxgraph document is ignored. */
export function pasteText(graph: GraphCore, text: string, at: Point | undefined): boolean {
  const pasted = graph.settings.clipboard ? parse(graph, text) : undefined;
  const bounds = unionAll(pasted?.outlines ?? []);
  if (!pasted || !bounds) return false;
  const offset = offsetFor(graph, pasted.outlines[0], bounds, at);
  const copy = copyOf(graph, pasted.fragment, offset, false);
  // What is as large as the frame that it lands on is that frame's peer rather than its member.
  const frame = frameAt(graph, shift(centerOf(bounds), offset));
  const room = graph.groups.get(frame.group)?.rect;
  const fits = room && room.width > bounds.width && room.height > bounds.height;
  const placed = <T extends object>(members: readonly T[]) =>
    fits ? members.map((member) => ({ ...frame, ...member })) : members;
  const patch = addPatch({ ...copy, blocks: placed(copy.blocks), groups: placed(copy.groups) });
  if (!graph.perform(patch, { action: 'paste' })) return false;
  graph.selection.select(rootsOf(copy));
  return true;
}

function offsetFor(graph: GraphCore, first: Rect, bounds: Rect, at: Point | undefined): Point {
  const { camera, geometry } = graph;
  const inSight = !camera.state.width || intersects(bounds, camera.visibleRect);
  const middle = at ?? centerOf(inSight ? bounds : camera.visibleRect);
  const corner = snapped(graph, { x: middle.x - bounds.width / 2, y: middle.y - bounds.height / 2 });
  let offset = { x: Math.round(corner.x - bounds.x), y: Math.round(corner.y - bounds.y) };

  // Each paste lands a little further on, rather than exactly on the originals or the last one.
  const isTaken = (rect: Rect) =>
    geometry.blocksIn(rect).some((id) => sameRect(graph.blocks.get(id), rect)) ||
    geometry.groupsIn(rect).some((id) => sameRect(geometry.boundsOf('groups', id), rect));
  while (isTaken({ ...first, ...shift(first, offset) })) offset = shift(offset, copyOffset(graph));
  return offset;
}

/** `outlines` are the bounds of the outermost groups and blocks as they are drawn, so a collapsed group counts as its box. */
function parse(graph: GraphCore, text: string): { fragment: Fragment; outlines: Rect[] } | undefined {
  // Loading it checks it as thoroughly as any other input.
  const scratch = new GraphCore();
  try {
    const json: unknown = JSON.parse(text);
    if (!isObject(json) || json['format'] !== 'rxgraph') return undefined;
    if (json['version'] !== 1)
      throw new GraphError(
        'newer-version',
        'the clipboard holds a graph from a later release. Upgrade rxgraph to paste it.',
      );
    scratch.setEntities(json);
    const fragment = scratch.toJSON();
    const { blocks, groups } = rootsOf(fragment);
    const outlines = [
      ...groups.flatMap((id) => scratch.geometry.boundsOf('groups', id) ?? []),
      ...blocks.flatMap((id) => scratch.blocks.get(id) ?? []),
    ];
    return { fragment, outlines };
  } catch (error) {
    if (error instanceof GraphError) graph.report(error);
    else if (!(error instanceof SyntaxError)) throw error;
    return undefined;
  } finally {
    scratch.destroy();
  }
}
