import type { CoreLayerContext, Id, Rect } from 'rxgraph';
import type { Direction } from 'rxgraph/layout';
import { cssColour, NORMALS, pointOnSide, rectToScreen, worldOnScreen } from 'rxgraph/toolkit';
import { type Flow, FLOWS } from '../lineage/walk';
import { SIDES } from './arrangement';
import type { IsolationWords } from './words';

/** What the buttons stand for. */
export interface Expandable {
  readonly direction: Direction;
  readonly words: IsolationWords;
  hiddenCount(blockId: Id, flow: Flow): number;
  expand(blockId: Id, flow: Flow): void;
}

/** Where blocks are less high on screen than this many pixels, only one that is pointed at has its buttons. */
const MIN_HEIGHT = 16;
const MIN_SCALE = 0.35;
/** Pixels between a block and its button, which leave its port free. */
const CLEARANCE = 7;
/** Only so many selected blocks count as pointed at. */
const MAX_POINTED = 20;

/** The "+12" buttons beside blocks with hidden neighbours. Keys do the same, so they are no tab stops. */
export class ExpandButtons {
  /** The block that the pointer was last on, so that it can get from there to a button. */
  hovered: Id | undefined;

  private buttons = { upstream: new Map<Id, HTMLElement>(), downstream: new Map<Id, HTMLElement>() };

  constructor(
    private readonly context: CoreLayerContext,
    private readonly subject: Expandable,
  ) {}

  update(isHidden: boolean): void {
    const { camera, geometry, selection, focus } = this.context.graph;
    const { state } = camera;
    const selected = selection.blocks.ids.size > MAX_POINTED ? [] : selection.blocks.ids;
    const pointed = new Set([
      this.hovered,
      focus.target?.kind === 'block' ? focus.target.id : undefined,
      ...selected,
    ]);
    const former = this.buttons;
    this.buttons = { upstream: new Map(), downstream: new Map() };
    for (const id of isHidden ? [] : geometry.blocksIn(worldOnScreen(state))) {
      const rect = rectToScreen(state, geometry.boundsOf('blocks', id) as Rect);
      if ((rect.height < MIN_HEIGHT || state.scale < MIN_SCALE) && !pointed.has(id)) continue;
      for (const flow of FLOWS) {
        const count = this.subject.hiddenCount(id, flow);
        if (!count) continue;
        const button = former[flow].get(id) ?? this.create(id, flow);
        former[flow].delete(id);
        this.buttons[flow].set(id, button);
        this.place(button, id, flow, count, rect);
      }
    }
    for (const flow of FLOWS) for (const button of former[flow].values()) button.remove();
  }

  private create(id: Id, flow: Flow): HTMLElement {
    const { element, root } = this.context;
    const button = element.appendChild(element.ownerDocument.createElement('button'));
    Object.assign(button, { type: 'button', tabIndex: -1 });
    button.setAttribute('data-rxg-expand', flow);
    button.style.cssText = `
      position: absolute; left: 0; top: 0; box-sizing: border-box; height: 18px; margin: 0; padding: 0 5px;
      border: 1px solid ${cssColour('accent')}; border-radius: 9px; pointer-events: auto; cursor: pointer; direction: ltr;
      background: ${cssColour('blockFill')}; color: ${cssColour('blockText')}; font: inherit; font-size: 11px;
      font-weight: 600; line-height: 16px; white-space: nowrap`;
    button.addEventListener('click', () => {
      // The button is about to go, and the keys should stay with the graph.
      root.focus({ preventScroll: true });
      this.subject.expand(id, flow);
    });
    return button;
  }

  private place(button: HTMLElement, id: Id, flow: Flow, count: number, rect: Rect): void {
    const { direction, words } = this.subject;
    const name = this.context.graph.blocks.get(id)?.name || String(id);
    const label = words.expand(count, flow, name);
    if (button.title !== label)
      Object.assign(button, { title: label, ariaLabel: label, textContent: `+${count}` });
    const side = SIDES[direction][flow === 'downstream' ? 0 : 1];
    const [{ x, y }, out] = [pointOnSide(rect, side, 0.5), NORMALS[side]];
    // Just outside the block, whatever the width of its text.
    const along = (at: number, outward: number) =>
      `calc(${Math.round(at + outward * CLEARANCE)}px + ${(outward - 1) * 50}%)`;
    button.style.translate = `${along(x, out.x)} ${along(y, out.y)}`;
  }
}
