import { centerOf, descendantsOf, FOCUSABLE } from 'rxgraph/toolkit';
import type { Focused, GraphCore, Id, Point } from '../../core-api';
import { endOf, kindOfTarget, opposite, type Role, shownEnd } from '../shared/entities';
import { nearest } from '../shared/nearest';

/** Moves the focus from entity to entity. */
export class FocusNavigation {
  /** The end from which the focus last came onto a connection, so that `toOther` knows whose connections to go through. */
  private cameFrom: Role = 'source';

  constructor(private readonly graph: GraphCore) {}

  /** With no focus yet, any direction takes the block nearest the middle of the view. */
  towards(direction: Point): void {
    const { graph } = this;
    const { bounds, target } = graph.focus;
    const entersGroup = target?.kind === 'group' && !graph.groups.get(target.id)?.collapsed;
    const found = nearest(graph, centerOf(bounds ?? graph.camera.visibleRect), bounds && direction, target);
    this.go(
      found ?? (bounds && entersGroup ? nearest(graph, centerOf(bounds), undefined, target) : undefined),
    );
  }

  /** From a block onto a connection that has it at this end, and from a connection onto its other end. */
  along(role: Role): void {
    const { target } = this.graph.focus;
    if (target?.kind === 'connection') return this.go(this.entityAt(target.id, opposite(role)));
    const [id] = this.connectionsAt(target, role);
    this.cameFrom = role;
    this.go(id === undefined ? undefined : { kind: 'connection', id });
  }

  /** From a connection to the next one of the same block. */
  toOther(): void {
    const { target } = this.graph.focus;
    const ids =
      target?.kind === 'connection'
        ? this.connectionsAt(this.entityAt(target.id, this.cameFrom), this.cameFrom)
        : [];
    this.go(
      target && ids.length > 1
        ? { kind: 'connection', id: ids[(ids.indexOf(target.id) + 1) % ids.length] }
        : undefined,
    );
  }

  toGroup(): void {
    const { graph } = this;
    const { target } = graph.focus;
    const member =
      target && target.kind !== 'connection' ? graph[`${target.kind}s`].get(target.id) : undefined;
    const group = graph.groups.get(member?.group);
    this.go(group && { kind: 'group', id: group.id });
  }

  /** Gives the page's focus to the first control in the focused block's HTML, and returns whether there is one. */
  intoBlock(): boolean {
    const { focus, htmlElements } = this.graph;
    const view = focus.target?.kind === 'block' && htmlElements.get('blocks', focus.target.id);
    const takesFocus = (one: Element): one is HTMLElement =>
      one.matches(FOCUSABLE) && !one.matches(':disabled, [tabindex="-1"]') && one.getClientRects().length > 0;
    const control = view ? descendantsOf(view).find(takesFocus) : undefined;
    control?.focus({ preventScroll: true });
    focus.set(focus.target, { reveal: false });
    return !!control;
  }

  private go(target: Focused | undefined): void {
    const { graph } = this;
    if (!target) graph.announce(graph.words.nothingThere);
    graph.focus.set(target ?? graph.focus.target, { reveal: !!target });
  }

  private entityAt(connectionId: Id, role: Role): Focused | undefined {
    return shownEnd(this.graph, endOf(this.graph.connections.get(connectionId) ?? {}, role));
  }

  /** The visible connections that are drawn to `entity` at this end. */
  private connectionsAt(entity: Focused | undefined, role: Role): Id[] {
    const { graph } = this;
    if (!entity) return [];
    const ends = graph.fragmentOf({ [kindOfTarget(entity)]: [entity.id] }, ({ collapsed }) => !!collapsed);
    const direction = role === 'source' ? 'out' : 'in';
    return (['groups', 'blocks'] as const)
      .flatMap((kind) => ends[kind].flatMap(({ id }) => graph.connectionsOf(id, { kind, direction })))
      .map(({ id }) => id)
      .filter((id) => graph.geometry.boundsOf('connections', id));
  }
}
