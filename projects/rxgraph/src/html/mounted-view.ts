import { DIMMED, type Id, type Rect, sameRect, show } from 'rxgraph/toolkit';
import { CORNER_RADIUS } from '../drawing/default-drawing';
import { TINT_WIDTH } from '../drawing/tint';
import type { CoreLayerContext } from '../graph-core';
import type { Kind } from '../model/entities';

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

/** Where and how a view is shown. */
export interface Placement {
  readonly rect: Rect;
  readonly selected: boolean;
  readonly dimmed: boolean;
  readonly tint?: string;
}

/** One element, and the app's view in it. */
export class MountedView<Entity extends { readonly id: Id }> {
  readonly element: HTMLElement;

  private view: HtmlView<Entity> | undefined;
  private placement: Placement | undefined;
  private zIndex: number | undefined;
  private tint: { readonly colour: string; readonly ring: Animation } | undefined;

  constructor(
    private readonly context: CoreLayerContext,
    private readonly of: {
      readonly kind: Kind;
      place(element: HTMLElement, entity: Entity, rect: Rect): void;
    },
    readonly template: HtmlTemplate<Entity>,
    public entity: Entity,
  ) {
    this.element = context.element.ownerDocument.createElement('div');
    this.element.style.cssText =
      'position: absolute; left: 0; top: 0; box-sizing: border-box; pointer-events: auto';
  }

  /** Runs the template, and returns whether it ran without throwing. */
  render(parent: HTMLElement, placement: Placement): boolean {
    const { element, entity } = this;
    parent.append(element);
    this.place(placement);
    this.showTint(placement.tint);
    const made = this.attempt(() => ({
      view: this.template(element, entity, { selected: placement.selected }),
    }));
    this.view = made?.view ?? undefined;
    if (!made) element.remove();
    return !!made;
  }

  /** Writes to the element only what has changed, so that a pan touches none. Returns whether the app's view was updated. */
  show(entity: Entity, placement: Placement): boolean {
    const { rect, selected, dimmed } = placement;
    const before = this.placement;
    const changed = this.entity !== entity || before?.selected !== selected;
    this.entity = entity;
    if (changed || dimmed !== before.dimmed || !sameRect(rect, before.rect)) this.place(placement);
    this.showTint(placement.tint);
    if (changed) this.attempt(() => this.view?.update?.(entity, { selected }));
    return changed;
  }

  stackAt(zIndex: number): void {
    if (zIndex !== this.zIndex) this.element.style.zIndex = String((this.zIndex = zIndex));
  }

  destroy(): void {
    this.attempt(() => this.view?.destroy?.());
    this.showTint(undefined);
    this.element.remove();
  }

  private showTint(colour: string | undefined): void {
    if (colour === this.tint?.colour) return;
    this.tint?.ring.cancel();
    // A finished animation overrides the element's own style without replacing it, and the template may use that style.
    const style = { outline: `${TINT_WIDTH}px solid ${colour}`, borderRadius: `${CORNER_RADIUS}px` };
    this.tint = colour ? { colour, ring: this.element.animate(style, { fill: 'forwards' }) } : undefined;
  }

  private place(placement: Placement): void {
    const { element } = this;
    const { rect, selected, dimmed } = (this.placement = placement);
    this.of.place(element, this.entity, rect);
    element.toggleAttribute('data-selected', selected);
    element.toggleAttribute('data-dimmed', dimmed);
    element.style.opacity = dimmed ? String(DIMMED) : '';
  }

  private attempt<T>(run: () => T): T | undefined {
    const description = `the HTML template for ${this.of.kind.slice(0, -1)} ${show(this.entity.id)}`;
    return this.context.attempt(this.template, description, run);
  }
}
