import {
  centerOf,
  descendantsOf,
  FOCUSABLE,
  type KeyInput,
  matchesKey,
  modifiersOf,
  NORMALS,
  type Point,
} from 'rxgraph/toolkit';
import type { Clipboard } from '../editing/clipboard';
import type { Commands } from '../editing/commands';
import { opposite, type Role } from '../editing/connecting';
import type { EditContext } from '../editing/edit-context';
import type { Focused, FocusState } from '../editing/focus';
import type { History } from '../editing/history';
import { resizableOf, resizePatch } from '../editing/size-limits';
import { kindOf } from '../model/entities';
import type { KeyAction } from '../model/keys';
import { actionOf } from './key-action';
import { connectionsAt, entityAt, nearest } from './navigation';

export interface KeyboardContext extends EditContext {
  readonly focus: FocusState;
  readonly commands: Commands;
  readonly history: History;
  readonly clipboard: Clipboard;
}

const PAN_PIXELS = 80;
const ZOOM_STEP = 1.4;
/** With no grid to snap to, a nudge is this many world units, or two pixels if that is more. */
const NUDGE = 10;
const MID_GESTURE = /^(focus(?!Inside)|zoom|pan|fit|undo|cancel)/;
/** For these, the browser follows with a clipboard event, which needs no permission. */
const NATIVE: Partial<Record<KeyAction, string>> = { copy: 'Mod+C', cut: 'Mod+X', paste: 'Mod+V' };

/** Does what keys ask for. */
export class Keyboard {
  /** The end from which the focus last came onto a connection, so that "other" knows whose connections to go through. */
  private cameFrom: Role = 'source';

  constructor(private readonly context: KeyboardContext) {}

  /** Returns the action, if the key has one. In the middle of a gesture, only looking around and undo are done. */
  handle(input: KeyInput, midGesture: boolean): KeyAction | undefined {
    const { settings, focus } = this.context;
    const action = settings().keyboard ? actionOf(input, settings().keys) : undefined;
    if (!action || matchesKey(NATIVE[action] ?? '', input)) return undefined;
    // With nothing to deselect, Escape is the page's: it may close a dialog round the graph.
    if (action === 'cancel' && !midGesture && !this.context.selection.size) return undefined;
    input.preventDefault();
    if (!midGesture || MID_GESTURE.test(action)) this.actions(input)[action]();
    if (/^(focus|select$|toggleSelect|connect)/.test(action)) focus.place(focus.target, true);
    return action;
  }

  private actions(input: KeyInput): Record<KeyAction, () => unknown> {
    const { commands, history, clipboard, camera, selection, focus, editor, settings } = this.context;
    const { left, right, top: up, bottom: down } = NORMALS;
    const pan =
      ({ x, y }: Point) =>
      () =>
        camera.panBy({ x: -x * PAN_PIXELS, y: -y * PAN_PIXELS });
    const zoom = (move: () => void) => () => {
      move();
      editor.announce((words) => words.zoom(Math.round(camera.state.scale * 100)));
    };
    const select = (strategy: 'replace' | 'toggle') => () =>
      focus.target && selection.select({ [kindOf(focus.target)]: [focus.target.id] }, strategy);

    const onSelection = (act: () => unknown) => () => {
      focus.standInForSelection();
      act();
    };
    const nudge = (direction: Point) =>
      onSelection(() => commands.nudge(this.stepOf(direction)) && focus.visible && focus.reveal());

    return {
      focusLeft: () => this.moveFocus(left),
      focusRight: () => this.moveFocus(right),
      focusUp: () => this.moveFocus(up),
      focusDown: () => this.moveFocus(down),
      focusNext: () => this.follow('source'),
      focusPrevious: () => this.follow('target'),
      focusOther: () => this.focusOther(),
      focusGroup: () => this.focusGroup(),
      focusInside: () =>
        descendantsOf(
          (focus.target?.kind === 'block' &&
            this.context.scene.view.htmlElements.blocks.elementOf(focus.target.id)) ||
            new DocumentFragment(),
        )
          .find(
            (one): one is HTMLElement =>
              one.matches(FOCUSABLE) &&
              !one.matches(':disabled, [tabindex="-1"]') &&
              one.getClientRects().length > 0,
          )
          ?.focus({ preventScroll: true }),
      select: select('replace'),
      toggleSelect: select('toggle'),
      selectAll: () => commands.selectAll(),
      cancel: () => selection.clear(),
      nudgeLeft: nudge(left),
      nudgeRight: nudge(right),
      nudgeUp: nudge(up),
      nudgeDown: nudge(down),
      narrower: () => this.resize(left),
      wider: () => this.resize(right),
      shorter: () => this.resize(up),
      taller: () => this.resize(down),
      // A gesture takes it from here.
      connect: () => undefined,
      delete: onSelection(() => this.delete()),
      copy: () => clipboard.copy(),
      cut: () => clipboard.cut(),
      paste: () => clipboard.paste(),
      duplicate: onSelection(() => commands.duplicate()),
      undo: () => settings().readonly || history.undo(),
      redo: () => settings().readonly || history.redo(),
      group: onSelection(() => commands.group()),
      ungroup: onSelection(() => commands.ungroup()),
      toggleCollapse: () =>
        commands.toggleCollapse(focus.target?.kind === 'group' ? [focus.target.id] : undefined),
      contextMenu: () => this.openMenu(input),
      zoomIn: zoom(() => camera.zoomBy(ZOOM_STEP)),
      zoomOut: zoom(() => camera.zoomBy(1 / ZOOM_STEP)),
      fit: zoom(() => camera.zoomTo('all', { maxScale: 1 })),
      panLeft: pan(left),
      panRight: pan(right),
      panUp: pan(up),
      panDown: pan(down),
    };
  }

  private stepOf({ x, y }: Point): Point {
    const { settings, camera } = this.context;
    const step = settings().snapToGrid
      ? settings().gridSize
      : Math.max(NUDGE, Math.round(2 / camera.state.scale));
    return { x: x * step, y: y * step };
  }

  private go(target: Focused | undefined): void {
    if (target) this.context.focus.set(target);
    else this.context.editor.announce((words) => words.nothingThere);
  }

  /** With no focus yet, any arrow takes the block nearest the middle of the view. */
  private moveFocus(direction: Point): void {
    const { focus, camera } = this.context;
    const { bounds, target } = focus;
    const entersGroup =
      target?.kind === 'group' && !this.context.scene.store.groups.get(target.id)?.collapsed;
    const found = nearest(centerOf(bounds ?? camera.visibleRect), bounds && direction, target, this.context);
    this.go(
      found ??
        (bounds && entersGroup ? nearest(centerOf(bounds), undefined, target, this.context) : undefined),
    );
  }

  /** From a block onto a connection that has it at this end, and from a connection onto its other end. */
  private follow(role: Role): void {
    const { target } = this.context.focus;
    if (target?.kind === 'connection') return this.go(entityAt(target.id, opposite(role), this.context));
    const id = target && connectionsAt(target, role, this.context).at(0);
    this.cameFrom = role;
    this.go(id === undefined ? undefined : { kind: 'connection', id });
  }

  private focusOther(): void {
    const { target } = this.context.focus;
    const ids =
      target?.kind === 'connection'
        ? connectionsAt(entityAt(target.id, this.cameFrom, this.context), this.cameFrom, this.context)
        : [];
    this.go(
      target && ids.length > 1
        ? { kind: 'connection', id: ids[(ids.indexOf(target.id) + 1) % ids.length] }
        : undefined,
    );
  }

  private focusGroup(): void {
    const { focus, scene } = this.context;
    const { target } = focus;
    const member =
      target && target.kind !== 'connection' ? scene.store[`${target.kind}s`].get(target.id) : undefined;
    const group = scene.store.groups.get(member?.group);
    this.go(group && { kind: 'group', id: group.id });
  }

  private resize(direction: Point): void {
    const { focus, editor } = this.context;
    const { target } = focus;
    const resizable =
      target && target.kind !== 'connection' && resizableOf(`${target.kind}s`, target.id, this.context);
    if (resizable)
      editor.perform(
        'resize',
        resizePatch(
          resizable,
          { x: Math.abs(direction.x), y: Math.abs(direction.y) },
          this.stepOf(direction),
        ),
      );
  }

  /** The focus passes to a neighbour, so that the user need not start again from the middle. */
  private delete(): void {
    const { focus, commands } = this.context;
    const { bounds } = focus;
    if (commands.delete() && bounds && focus.visible && !focus.target)
      focus.place(nearest(centerOf(bounds), undefined, undefined, this.context), true);
  }

  private openMenu(input: KeyInput): void {
    const { focus, camera, events } = this.context;
    const world = centerOf(focus.bounds ?? camera.visibleRect);
    events.propose('contextmenu', {
      target: focus.target,
      world,
      screen: camera.toScreen(world),
      ...modifiersOf(input),
    });
  }
}
