import type { Id, Point, Rect } from 'rxgraph/toolkit';
import { Subject } from 'rxjs';
import type { PaintPass, Tone } from '../model/display';
import { byKind, type Kind, KINDS } from '../model/entities';
import type { Contents } from '../store/contents';
import { NONE } from '../store/id-index';
import type { Edit } from '../store/store';
import { FarColours } from './far-colours';
import { FADED, Flags, HIGHLIGHTED } from './flags';
import { HtmlElements } from './html-elements';
import type { SceneDamage } from './scene-damage';
import { Stacking } from './stacking';

/** How entities are shown at present, which is no part of the document. */
export class SceneView {
  readonly flags = byKind(() => new Flags());
  readonly farColours = { blocks: new FarColours(), connections: new FarColours() };
  readonly htmlElements = byKind(() => new HtmlElements());
  readonly stacking: Stacking;

  /** Emits the slots of blocks that look different with no edit, or `undefined` for all. */
  readonly redrawn = new Subject<readonly number[] | undefined>();

  passes: readonly PaintPass[] = [];
  tone: Tone | undefined;
  /** The ids of the connections that are painted again over the rest. */
  emphasised: readonly Id[] = [];

  private highlighting = false;
  private offset: Point | undefined;

  /** @param invalidate Has the picture of one entity painted again. */
  constructor(
    private readonly contents: Contents,
    private readonly invalidate: (kind: Kind, slot: number) => void,
    private readonly damage: SceneDamage,
    private readonly requestFrame: () => void,
  ) {
    this.stacking = new Stacking(contents.blocks);
  }

  /** Whether there is a highlight, and so all that is not part of it is dimmed. */
  get hasHighlight(): boolean {
    return this.highlighting;
  }

  /** While entities have the flag `OFFSET`: how far from their places they are shown. */
  get dragOffset(): Point | undefined {
    return this.offset;
  }

  setHighlighting(on: boolean): void {
    if (on === this.highlighting) return;
    this.highlighting = on;
    this.damage.addEverything();
    this.requestFrame();
  }

  setDragOffset(offset: Point | undefined): void {
    if (offset === this.offset) return;
    this.offset = offset;
    this.requestFrame();
  }

  emphasise(connectionIds: readonly Id[]): void {
    this.emphasised = connectionIds;
    this.requestFrame();
  }

  /** Asks for a frame, in which any `area` of the plane of the connections is painted again. */
  invalidateUnder(area?: Rect | 'everything'): void {
    const { under } = this.damage.resting;
    if (area === 'everything') under.addEverything();
    else if (area) under.add(area);
    this.requestFrame();
  }

  isDimmed(kind: Kind, slot: number): boolean {
    return (
      this.flags[kind].has(slot, FADED) || (this.highlighting && !this.flags[kind].has(slot, HIGHLIGHTED))
    );
  }

  /** Sets or clears a flag on the entities in `slots`. */
  setFlag(kind: Kind, slots: Iterable<number>, flag: number, on: boolean): void {
    const flags = this.flags[kind];
    for (const slot of slots) {
      if (slot === NONE || !flags.has(slot, flag) === !on) continue;
      // An entity on the live layer causes no damage, so that is noted before it goes there and after it comes back.
      if (on) this.invalidate(kind, slot);
      flags.set(slot, flag, on);
      if (!on) this.invalidate(kind, slot);
    }
    this.requestFrame();
  }

  /** Has these blocks painted again, and their colours read again. */
  redraw(slots: Iterable<number>): void {
    const present = [...slots].filter((slot) => this.contents.blocks.items[slot]);
    for (const slot of present) {
      this.farColours.blocks.reset(slot, true);
      this.invalidate('blocks', slot);
    }
    this.redrawn.next(present);
    this.requestFrame();
  }

  /** Puts blocks on top. */
  raise(ids: Iterable<Id>): void {
    this.raiseSlots(Array.from(ids, (id) => this.contents.blocks.slotOf(id)));
  }

  /** As `raise`, for those who have the slots. */
  raiseSlots(given: readonly number[]): void {
    const slots = given.filter((slot) => slot !== NONE);
    this.stacking.raise(slots);
    for (const slot of slots) this.invalidate('blocks', slot);
    this.requestFrame();
  }

  /** Resets the colours of what an edit changed, and all state of what it removed, whose slots will be reused. */
  follow({ slots, restacks }: Edit, hasLooks: boolean): void {
    // A block that a click once raised would otherwise stay over one that is brought to the front.
    if (restacks && this.stacking.reset()) {
      this.damage.addEverything();
      this.requestFrame();
    }
    for (const kind of KINDS) {
      const [own, { items }, flags] = [slots[kind], this.contents[kind], this.flags[kind]];
      const farColours = kind === 'groups' ? undefined : this.farColours[kind];
      const isBlock = kind === 'blocks';
      for (let i = 0; i < own.length; i++) {
        const after = items[own[i]];
        farColours?.reset(own[i], !!after?.style || (hasLooks && isBlock));
        if (after) continue;
        flags.clear(own[i]);
        if (isBlock) this.stacking.forget(own[i]);
      }
    }
  }
}
