import {
  DIMMED,
  type Id,
  inflate,
  intersects,
  type Rect,
  sameRect,
  show,
  worldOnScreen,
} from 'rxgraph/toolkit';
import { fromEvent, merge } from 'rxjs';
import type { CoreLayerContext } from '../graph-core';
import type { Kind } from '../model/entities';
import { hasFocus, isInUse, takeFocusFrom } from './view-in-use';

/** What an HTML view shows besides its entity. */
export interface ViewState {
  /** Whether the entity is in the selection. Its element then also has the attribute `data-selected`. */
  readonly selected: boolean;
}

/** The app's side of one HTML view. */
export interface HtmlView<Entity> {
  /** Runs on the frame after the entity or its state has changed. */
  update?(entity: Entity, state: ViewState): void;
  /** Runs just before the element is removed, as when the entity is deleted, leaves the view or is zoomed out of. */
  destroy?(): void;
}

/** Fills `element`, which is placed and stacked for it. */
export type HtmlTemplate<Entity> = (
  element: HTMLElement,
  entity: Entity,
  state: ViewState,
) => HtmlView<Entity> | void;

/** What differs between the layers of blocks, groups and labels. */
export interface ViewKind<Entity> {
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
}

interface Mounted<Entity> {
  readonly element: HTMLElement;
  readonly template: HtmlTemplate<Entity>;
  view: HtmlView<Entity> | undefined;
  entity: Entity;
  rect?: Rect;
  selected: boolean;
  dimmed?: boolean;
  zIndex?: number;
}

/** Screen pixels round the viewport within which a view is made, and beyond which it is dropped. */
const [MOUNT_MARGIN, KEEP_MARGIN] = [150, 400];
/** Milliseconds a frame for making views. The canvas shows the remaining entities until their turn. */
export const VIEW_BUDGET = 8;
/** With more than this near the viewport, the topmost get a view and the canvas shows the rest. */
const MAX_VIEWS = 1500;

/** Keeps an element for each entity near the viewport, at the detailed level, and for any that is in use. */
export class HtmlViews<Entity extends { readonly id: Id }> {
  private readonly mounted = new Map<Id, Mounted<Entity>>();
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

  sync(): void {
    const { camera } = this.context.graph;
    const detailed = camera.level === 'detailed' && camera.state.width > 0;
    const around = (margin: number) => inflate(worldOnScreen(camera.state), margin / camera.state.scale);
    const near = detailed ? this.of.idsIn(around(KEEP_MARGIN)).slice(-MAX_VIEWS) : [];
    this.prune(new Set(near), detailed);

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
      if (mounted && mounted.zIndex !== i) mounted.element.style.zIndex = String((mounted.zIndex = i));
    }
  }

  canShow(entity: Entity): boolean {
    return !this.failed.has(entity) && !!this.of.pick(entity);
  }

  /** Makes a view that lasts until the next `sync`, unless it is wanted by then. */
  mount(entity: Entity, rect: Rect): Mounted<Entity> | undefined {
    const { context, of } = this;
    const template = of.pick(entity) as HtmlTemplate<Entity>;
    const element = context.element.appendChild(context.element.ownerDocument.createElement('div'));
    element.style.cssText =
      'position: absolute; left: 0; top: 0; box-sizing: border-box; pointer-events: auto';
    const mounted: Mounted<Entity> = {
      element,
      template,
      view: undefined,
      entity,
      selected: this.isSelected(entity),
    };
    this.updateElement(mounted, rect, true);
    const made = this.attempt(mounted, () => ({
      view: template(element, entity, { selected: mounted.selected }),
    }));
    if (!made) {
      this.failed.add(entity);
      element.remove();
      return undefined;
    }
    mounted.view = made.view ?? undefined;
    this.mounted.set(entity.id, mounted);
    context.cover(of.kind, entity.id, element);
    of.shown?.(entity.id, element);
    return mounted;
  }

  private prune(near: ReadonlySet<Id>, detailed: boolean): void {
    const { context, of } = this;
    this.hasRetainedViews = false;
    for (const [id, mounted] of this.mounted) {
      const { element } = mounted;
      const [entity, rect] = [of.get(id), of.rectOf(id)];
      const fits = entity && rect && of.pick(entity) === mounted.template;
      const shows = near.has(id) || (detailed && hasFocus(element)) || isInUse(element);
      if (fits && (shows || this.touched.some((target) => element.contains(target as Node)))) {
        this.hasRetainedViews ||= !near.has(id);
        element.style.visibility = shows ? '' : 'hidden';
        context.cover(of.kind, id, shows ? element : undefined);
        this.refresh(mounted, entity, rect);
      } else {
        takeFocusFrom(element, context.root, context.element);
        this.unmount(mounted);
      }
    }
  }

  private refresh(mounted: Mounted<Entity>, entity: Entity, rect: Rect): void {
    const selected = this.isSelected(entity);
    const changed = mounted.entity !== entity || mounted.selected !== selected;
    this.updateElement(Object.assign(mounted, { entity, selected }), rect, changed);
    if (!changed) return;
    this.attempt(mounted, () => mounted.view?.update?.(entity, { selected }));
    this.of.shown?.(entity.id, mounted.element);
  }

  /** Writes to the element only what has changed, so that a pan touches none. */
  private updateElement(mounted: Mounted<Entity>, rect: Rect, changed: boolean): void {
    const { element, entity, selected } = mounted;
    const { kind } = this.of;
    const dimmed = kind !== 'groups' && this.context.graph.highlight.lit?.[kind].has(entity.id) === false;
    if (!changed && dimmed === mounted.dimmed && sameRect(rect, mounted.rect)) return;
    Object.assign(mounted, { rect, dimmed });
    this.of.place(element, entity, rect);
    element.toggleAttribute('data-selected', selected);
    element.toggleAttribute('data-dimmed', dimmed);
    element.style.opacity = dimmed ? String(DIMMED) : '';
  }

  private unmount(mounted: Mounted<Entity>): void {
    const { id } = mounted.entity;
    this.mounted.delete(id);
    this.attempt(mounted, () => mounted.view?.destroy?.());
    mounted.element.remove();
    this.context.cover(this.of.kind, id, undefined);
    this.of.shown?.(id, undefined);
  }

  private isSelected({ id }: Entity): boolean {
    return this.context.graph.selection[this.of.kind].ids.has(id);
  }

  private attempt<T>({ template, entity }: Mounted<Entity>, run: () => T): T | undefined {
    return this.context.attempt(
      template,
      `the HTML template for ${this.of.kind.slice(0, -1)} ${show(entity.id)}`,
      run,
    );
  }
}
