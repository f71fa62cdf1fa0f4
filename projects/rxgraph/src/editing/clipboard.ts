import {
  centerOf,
  containsPoint,
  EventBus,
  GraphError,
  intersects,
  isObject,
  NotificationQueue,
  type Point,
  type Rect,
  sameRect,
  shift,
  unionAll,
} from 'rxgraph/toolkit';
import { addPatch, copyOf, type Fragment, rootsOf } from '../scene/fragment';
import { Nesting } from '../scene/nesting';
import { blockNode, groupNode } from '../store/adjacency';
import { Store } from '../store/store';
import { COPY_OFFSET, deletePatch, snapped } from './commands';
import type { EditContext } from './edit-context';
import type { FocusState } from './focus';
import { copyable, frameAt } from './grouping';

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

  constructor(
    private readonly context: EditContext,
    private readonly focus: FocusState,
  ) {}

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
    this.focus.standInForSelection();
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
    const pasted = settings().clipboard ? editor.attempt(() => parse(text)) : undefined;
    const shapes = pasted ? shapesOf(pasted) : [];
    const bounds = unionAll(shapes);
    if (!pasted || !bounds) return false;
    const offset = this.offsetFor(shapes[0], bounds, at);
    const copy = copyOf(copyable(pasted.toJSON(), this.context), offset, (kind) => editor.newId(kind), false);
    // What is as large as the frame that it lands on is that frame's peer rather than its member.
    const frame = frameAt(shift(centerOf(bounds), offset), this.context);
    const room = this.context.scene.store.groups.get(frame.group)?.rect;
    const fits = room && room.width > bounds.width && room.height > bounds.height;
    const placed = <T extends object>(members: readonly T[]) =>
      fits ? members.map((member) => ({ ...frame, ...member })) : members;
    if (
      !editor.perform(
        'paste',
        addPatch({ ...copy, blocks: placed(copy.blocks), groups: placed(copy.groups) }),
      )
    )
      return false;
    selection.select(rootsOf(copy));
    return true;
  }

  private offsetFor(first: Rect, bounds: Rect, at: Point | undefined): Point {
    const { camera, scene, settings } = this.context;
    const pointed =
      this.pointer && containsPoint(camera.area, this.pointer) ? camera.toWorld(this.pointer) : undefined;
    const inSight = !camera.state.width || intersects(bounds, camera.visibleRect);
    const middle = at ?? pointed ?? centerOf(inSight ? bounds : camera.visibleRect);
    const corner = snapped({ x: middle.x - bounds.width / 2, y: middle.y - bounds.height / 2 }, this.context);
    let offset = { x: Math.round(corner.x - bounds.x), y: Math.round(corner.y - bounds.y) };

    // Each paste lands a little further on, rather than exactly on the originals or the last one.
    const step = settings().snapToGrid ? settings().gridSize : COPY_OFFSET;
    const { blocks, groups } = scene.indexes();
    const isTaken = (rect: Rect) =>
      [blocks, groups].some((index) => index.search(rect).some((slot) => sameRect(index.get(slot), rect)));
    while (isTaken({ ...first, ...shift(first, offset) })) offset = shift(offset, { x: step, y: step });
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

function parse(text: string): Store | undefined {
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
  // Loading it checks it as thoroughly as any other input.
  const store = new Store(new EventBus(), new NotificationQueue(), () => undefined);
  store.replace(json, 'load');
  return store;
}

/** The bounds of the outermost groups and blocks as they are drawn, so a collapsed group counts as its box. */
function shapesOf(store: Store): Rect[] {
  const nesting = new Nesting(store);
  const { blocks, groups } = rootsOf(store.toJSON());
  return [
    ...groups.map((id) => groupNode(store.groups.slotOf(id))),
    ...blocks.map((id) => blockNode(store.blocks.slotOf(id))),
  ].flatMap((node) => nesting.rectOf(node) ?? []);
}
