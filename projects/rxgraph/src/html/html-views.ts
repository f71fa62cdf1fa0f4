import { type Id, inflate, intersects, type Rect, worldOnScreen } from 'rxgraph/toolkit';
import { fromEvent, merge } from 'rxjs';
import type { CoreLayerContext } from '../graph-core';
import type { Kind } from '../model/entities';
import { type HtmlTemplate, MountedView, type Placement } from './mounted-view';
import { hasFocus, isInUse, takeFocusFrom } from './view-in-use';

/** What differs between the layers of blocks, groups and labels. */
export interface ViewKind<Entity extends { readonly id: Id }> {
  readonly kind: Kind;
  /** Bottom first. */
  idsIn(area: Rect): Id[];
  get(id: Id): Entity | undefined;
  /** Where the view goes; `undefined` while the entity is not drawn. */
  rectOf(id: Id): Rect | undefined;
  pick(entity: Entity): HtmlTemplate<Entity> | undefined;
  place(element: HTMLElement, entity: Entity, rect: Rect): void;
  /** Called for each view that was made or updated, and with `undefined` for each that was removed. */
  shown?(id: Id, element: HTMLElement | undefined): void;
  /** Whether there should be views now. By default that is at the detailed level. */
  isLive?(): boolean;
  /** Asked about a view that is no longer wanted: it may stay for another frame, or be `taken` rather than destroyed. */
  release?(mounted: MountedView<Entity>): 'stays' | 'taken' | undefined;
}

/** Screen pixels round the viewport within which a view is made, and beyond which it is dropped. */
const [MOUNT_MARGIN, KEEP_MARGIN] = [150, 400];
/** Milliseconds a frame for making views. The canvas shows the remaining entities until their turn. */
export const VIEW_BUDGET = 8;
/** With more than this near the viewport, the topmost get a view and the canvas shows the rest. */
const MAX_VIEWS = 1500;

/** Keeps an element for each entity near the viewport, at the detailed level, and for any that is in use. */
export class HtmlViews<Entity extends { readonly id: Id }> {
  private readonly mounted = new Map<Id, MountedView<Entity>>();
  /** Entities whose template threw, as they were then. They stay painted until they change. */
  private readonly failed = new WeakSet<Entity>();
  /** A touch goes on being sent to the element where it began, so that element must stay in the page. */
  private touched: EventTarget[] = [];
  /** Whether some view is there only because it is in use. */
  private hasRetainedViews = false;

  constructor(
    private readonly context: CoreLayerContext,
    private readonly of: ViewKind<Entity>,
  ) {
    merge(context.listen('touchstart'), context.listen('touchend'), context.listen('touchcancel')).subscribe(
      ({ touches }) => {
        this.touched = Array.from(touches, ({ target }) => target);
        context.invalidate();
      },
    );
    const { ownerDocument } = context.root;
    const releases$ = merge(
      ...['focusout', 'selectionchange', 'toggle', 'close', 'pointerup', 'keyup', 'fullscreenchange'].map(
        (type) => fromEvent(ownerDocument, type, { capture: true }),
      ),
    );
    context.onDetach(releases$.subscribe(() => this.hasRetainedViews && context.invalidate()));
    context.onDetach(() => this.mounted.forEach((mounted) => this.unmount(mounted)));
  }

  /** Returns the entities near the viewport, bottom first. */
  sync(): readonly Id[] {
    const { camera } = this.context.graph;
    const isLive = camera.state.width > 0 && (this.of.isLive?.() ?? camera.level === 'detailed');
    const around = (margin: number) => inflate(worldOnScreen(camera.state), margin / camera.state.scale);
    const near = isLive ? this.of.idsIn(around(KEEP_MARGIN)).slice(-MAX_VIEWS) : [];
    this.prune(new Set(near), isLive);

    const mountArea = around(MOUNT_MARGIN);
    const deadline = performance.now() + VIEW_BUDGET;
    let made = 0;
    // From the top down: a block that is still painted must not lie over one that is HTML already.
    for (let i = near.length - 1; i >= 0; i--) {
      const [entity, rect] = [this.of.get(near[i]), this.of.rectOf(near[i])];
      let mounted = this.mounted.get(near[i]);
      if (!mounted && entity && rect && intersects(rect, mountArea) && this.canShow(entity)) {
        if (made++ && performance.now() > deadline) this.context.invalidate();
        else mounted = this.mount(entity, rect);
      }
      mounted?.stackAt(i);
    }
    return near;
  }

  isTouched(element: HTMLElement): boolean {
    return this.touched.some((target) => element.contains(target as Node));
  }

  hasFailed(entity: Entity): boolean {
    return this.failed.has(entity);
  }

  canShow(entity: Entity): boolean {
    return !this.hasFailed(entity) && !!this.of.pick(entity);
  }

  /** The view that shows an entity, if it has one. */
  viewOf(id: Id): MountedView<Entity> | undefined {
    return this.mounted.get(id);
  }

  /** Makes a view that lasts until the next `sync`, unless it is wanted by then. */
  mount(entity: Entity, rect: Rect): MountedView<Entity> | undefined {
    const mounted = this.create(this.context.element, entity, this.placementOf(entity, rect));
    if (!mounted) return undefined;
    this.mounted.set(entity.id, mounted);
    this.context.cover(this.of.kind, entity.id, mounted.element);
    this.of.shown?.(entity.id, mounted.element);
    return mounted;
  }

  /** Makes a view that is the caller's to destroy; `undefined` if its template throws. */
  create(parent: HTMLElement, entity: Entity, placement: Placement): MountedView<Entity> | undefined {
    const template = this.of.pick(entity) as HtmlTemplate<Entity>;
    const mounted = new MountedView(this.context, this.of, template, entity);
    if (mounted.render(parent, placement)) return mounted;
    this.failed.add(entity);
    return undefined;
  }

  /** Brings a view up to date with its entity and the selection. */
  refresh(mounted: MountedView<Entity>): void {
    const { id } = mounted.entity;
    const [entity, rect] = [this.of.get(id), this.of.rectOf(id)];
    if (entity && rect && mounted.show(entity, this.placementOf(entity, rect)))
      this.of.shown?.(id, mounted.element);
  }

  private prune(near: ReadonlySet<Id>, isLive: boolean): void {
    const { context, of } = this;
    this.hasRetainedViews = false;
    for (const [id, mounted] of this.mounted) {
      const { element } = mounted;
      const entity = of.get(id);
      const fits = entity && of.rectOf(id) && of.pick(entity) === mounted.template;
      const shows = near.has(id) || (isLive && hasFocus(element)) || isInUse(element);
      if (fits && (shows || this.isTouched(element))) {
        this.hasRetainedViews ||= !near.has(id);
        element.style.visibility = shows ? '' : 'hidden';
        context.cover(of.kind, id, shows ? element : undefined);
        this.refresh(mounted);
        continue;
      }
      takeFocusFrom(element, context.root, context.element);
      const fate = fits ? of.release?.(mounted) : undefined;
      if (fate === 'stays') this.refresh(mounted);
      else this.unmount(mounted, fate === 'taken');
    }
  }

  private unmount(mounted: MountedView<Entity>, isTaken = false): void {
    const { id } = mounted.entity;
    this.mounted.delete(id);
    if (!isTaken) mounted.destroy();
    this.context.cover(this.of.kind, id, undefined);
    this.of.shown?.(id, undefined);
  }

  private placementOf({ id }: Entity, rect: Rect): Placement {
    const { selection, highlight, geometry } = this.context.graph;
    const { kind } = this.of;
    const dimmed = kind !== 'groups' && highlight.lit?.[kind].has(id) === false;
    const tint = kind === 'blocks' ? geometry.tintOf(id) : undefined;
    return { rect, selected: selection[kind].ids.has(id), dimmed, tint };
  }
}
