import type { CoreLayerContext, Id, Rect } from 'rxgraph';
import type { Direction } from 'rxgraph/layout';
import {
  cssColour,
  NORMALS,
  pointOnSide,
  rectToScreen,
  worldOnScreen,
  SIDES_BY_DIRECTION,
} from 'rxgraph/toolkit';
import { type Flow, FLOWS } from '../lineage/walk';
import { TakenRoom } from '../taken-room';
import type { IsolationWords } from './words';

/** What the buttons stand for. */
export interface Expandable {
  readonly direction: Direction;
  readonly words: IsolationWords;
  hiddenCount(blockId: Id, flow: Flow): number;
  expand(blockId: Id, flow: Flow): void;
}

/** Below this scale, buttons would hide the blocks, so only a block that is pointed at has them. */
const MIN_SCALE = 0.3;
const HEIGHT = 18;
/** Pixels between a block and its button. */
const CLEARANCE = 3;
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
    const inView = isHidden ? [] : geometry.blocksIn(worldOnScreen(state));
    const room = new TakenRoom();
    for (const id of inView.sort((a, b) => +pointed.has(b) - +pointed.has(a))) {
      if (state.scale < MIN_SCALE && !pointed.has(id)) break;
      const rect = rectToScreen(state, geometry.boundsOf('blocks', id) as Rect);
      for (const flow of FLOWS) {
        const count = this.subject.hiddenCount(id, flow);
        const box = count > 0 && this.boxOf(rect, flow, count);
        if (!box || !room.isFree(box, 0, 0)) continue;
        room.take(box);
        const button = former[flow].get(id) ?? this.create(id, flow);
        former[flow].delete(id);
        this.buttons[flow].set(id, button);
        this.place(button, id, flow, count, box);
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
      position: absolute; left: 0; top: 0; box-sizing: border-box; height: ${HEIGHT}px; margin: 0; padding: 0;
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

  /** Off the middle of the block's side, where its lines end and its label is: before it upstream, and after it downstream. */
  private boxOf(block: Rect, flow: Flow, count: number): Rect {
    const side = SIDES_BY_DIRECTION[this.subject.direction][flow === 'downstream' ? 0 : 1];
    const [{ x, y }, out] = [pointOnSide(block, side, 0.5), NORMALS[side]];
    const width = 19 + 7 * String(count).length;
    const aside = flow === 'downstream' ? 1 : -1;
    const offset = (size: number, outward: number, clearance: number) =>
      (outward || aside) * (size / 2 + (outward ? CLEARANCE : clearance)) - size / 2;
    const hasLabel = this.context.graph.camera.level !== 'detailed';
    return {
      x: Math.round(x + offset(width, out.x, CLEARANCE)),
      y: Math.round(y + offset(HEIGHT, out.y, hasLabel ? HEIGHT / 2 : CLEARANCE)),
      width,
      height: HEIGHT,
    };
  }

  private place(button: HTMLElement, id: Id, flow: Flow, count: number, { x, y, width }: Rect): void {
    const label = this.subject.words.expand(
      count,
      flow,
      this.context.graph.blocks.get(id)?.name || String(id),
    );
    if (button.title !== label)
      Object.assign(button, { title: label, ariaLabel: label, textContent: `+${count}` });
    Object.assign(button.style, { translate: `${x}px ${y}px`, width: `${width}px` });
  }
}
