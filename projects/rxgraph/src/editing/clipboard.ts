import { centerOf, containsPoint, intersects, sameRect, shift } from '../geometry/rect';
import type { Entities } from '../model/entities';
import { GraphError } from '../model/graph-error';
import type { Point, Rect } from '../model/shapes';
import { Contents } from '../store/contents';
import { Plan } from '../store/plan';
import { isObject } from '../store/validation';
import { COPY_OFFSET, deletePatch, snapped } from './commands';
import type { EditContext } from './edit-context';
import { addPatch, boundsOfFragment, copyOf, type Fragment, rootsOf } from '../scene/fragment';

/** Copy, cut and paste through the system clipboard. Each resolves to whether it did anything. */
export interface Clipboard {
  copy(): Promise<boolean>;
  cut(): Promise<boolean>;
  /** Centred on `at`, or else on the pointer, or beside the originals, or in the middle of the view. */
  paste(at?: Point): Promise<boolean>;
}

/** The selection as text and back. The text is an rxgraph document, so any tab or editor can take it. */
export class ClipboardText implements Clipboard {
  /** Where the pointer is on screen, while it is over the graph. */
  pointer: Point | undefined;
  /** Stands in for a system clipboard that is missing or refused. */
  private own: string | undefined;

  constructor(private readonly context: EditContext) {}

  async copy(): Promise<boolean> {
    return this.toSystem(this.take(false));
  }

  async cut(): Promise<boolean> {
    return this.toSystem(this.take(true));
  }

  async paste(at?: Point): Promise<boolean> {
    if (!this.context.settings().clipboard) return false;
    const text = await (async () => navigator.clipboard.readText())().catch(() => this.own);
    return this.put(text ?? '', at);
  }

  /** The selection as text, or `undefined` if there is nothing to copy. */
  take(cuts: boolean): string | undefined {
    const { selection, editor, settings } = this.context;
    const fragment = selection.toJSON();
    if (!settings().clipboard || !(fragment.blocks.length + fragment.groups.length)) return undefined;
    const text = editor.attempt(() => serialise(fragment));
    if (text === undefined) return undefined;
    if (!cuts || !editor.perform('cut', deletePatch(this.context))) editor.announce((words) => words.copied);
    return (this.own = text);
  }

  /** Adds and selects what the text holds. Text that is no rxgraph document is ignored. */
  put(text: string, at?: Point): boolean {
    const { selection, editor, settings } = this.context;
    const fragment = settings().clipboard ? editor.attempt(() => parse(text)) : undefined;
    const bounds = fragment && boundsOfFragment(fragment);
    if (!bounds) return false;
    const copy = copyOf(fragment, this.offsetFor(fragment, bounds, at), (kind) => editor.newId(kind), false);
    if (!editor.perform('paste', addPatch(copy))) return false;
    selection.select(rootsOf(copy));
    return true;
  }

  private offsetFor({ blocks: [first] }: Fragment, bounds: Rect, at: Point | undefined): Point {
    const { camera, geometry, settings } = this.context;
    const pointed =
      this.pointer && containsPoint(camera.area, this.pointer) ? camera.toWorld(this.pointer) : undefined;
    const inSight = !camera.state.width || intersects(bounds, camera.visibleRect);
    const middle = at ?? pointed ?? centerOf(inSight ? bounds : camera.visibleRect);
    const corner = snapped({ x: middle.x - bounds.width / 2, y: middle.y - bounds.height / 2 }, this.context);
    let offset = { x: Math.round(corner.x - bounds.x), y: Math.round(corner.y - bounds.y) };

    // Each paste lands a little further on, rather than exactly on the originals or the last one.
    const step = settings().snapToGrid ? settings().gridSize : COPY_OFFSET;
    const isTaken = (rect: Rect) =>
      geometry.blocksIn(rect).some((id) => sameRect(this.context.scene.store.blocks.get(id), rect));
    while (first && isTaken({ ...first, ...shift(first, offset) }))
      offset = shift(offset, { x: step, y: step });
    return offset;
  }

  private async toSystem(text: string | undefined): Promise<boolean> {
    if (text !== undefined) await (async () => navigator.clipboard.writeText(text))().catch(() => undefined);
    return text !== undefined;
  }
}

function serialise(fragment: Fragment): string {
  try {
    return JSON.stringify(fragment);
  } catch (cause) {
    throw new GraphError(
      'invalid-field',
      'the selection has a meta that is not JSON, so it cannot be copied. Keep plain data there.',
      { cause },
    );
  }
}

function parse(text: string): Fragment | undefined {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isObject(json) || json['format'] !== 'rxgraph') return undefined;
  if (json['version'] !== 1)
    throw new GraphError(
      'newer-version',
      'the clipboard holds a graph from a later release. Upgrade rxgraph to paste it.',
    );
  // Planning a load checks it as thoroughly as any other input.
  const plan = new Plan(new Contents()).replace(json);
  const listed = <T>(entries: readonly { after: T | undefined }[]) => entries.map(({ after }) => after as T);
  return {
    blocks: listed(plan.blocks.changes()),
    connections: listed(plan.connections.changes()),
    groups: listed(plan.groups.changes()),
  };
}
