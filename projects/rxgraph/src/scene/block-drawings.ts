import { CappedMap, type ErrorChannel, type Id, type Rgba, rgbaOf, show, type Theme } from 'rxgraph/toolkit';
import { checkedDrawing } from '../drawing/check-drawing';
import { defaultDrawing } from '../drawing/default-drawing';
import { farColourOf, INVISIBLE } from '../drawing/far-colour';
import { portItems } from '../drawing/ports';
import { textWidthOf } from '../drawing/text-layout';
import { tintedDrawing, withTintedStyle } from '../drawing/tint';
import { anchorPosition } from '../geometry/anchors';
import type { Drawing, DrawingItem } from '../model/drawing';
import type { Block } from '../model/entities';
import { type DrawingSource, type LookContext, lookOf } from '../model/looks';
import type { Settings } from '../model/settings';
import type { Contents } from '../store/contents';
import type { Edit } from '../store/store';

/** Enough for a large screen at the smallest scale that draws blocks in full. */
const MAX_DRAWINGS = 6000;

interface Entry {
  /** From the block's look, or `null` if that failed. */
  look?: Drawing | null;
  plain?: Drawing;
  /** The tint that `plain` was drawn with. */
  tint?: string;
  /** By whether they come with labels. */
  ports?: [DrawingItem[]?, DrawingItem[]?];
}

/** Makes the drawing of a block when it is first needed, and keeps it until the block, the theme or its look changes. */
export class BlockDrawings {
  readonly sources = new Set<DrawingSource>();

  private readonly entries = new CappedMap<number, Entry>(MAX_DRAWINGS);

  /** @param reaches Told how far outside its block each drawing goes. */
  constructor(
    private readonly contents: Contents,
    private readonly settings: () => Settings,
    private readonly theme: () => Theme,
    private readonly errors: ErrorChannel,
    private readonly reaches: (overhang: number) => void,
  ) {}

  /** Whether any block may have a look, or a drawing from a source. */
  get hasCustom(): boolean {
    for (const source of this.sources) if (source.drawingOf) return true;
    return Object.keys(this.settings().looks ?? {}).length > 0;
  }

  get hasTints(): boolean {
    for (const source of this.sources) if (source.tintOf) return true;
    return false;
  }

  /** Whether a block with no style may have a colour of its own from afar. */
  get hasColours(): boolean {
    return this.hasTints || this.hasCustom;
  }

  /** What looks are given. */
  get lookContext(): LookContext {
    const [theme, settings] = [this.theme(), this.settings()];
    return {
      theme,
      textWidth: (text, font = {}) => textWidthOf(text, font, theme),
      anchorAt: (block, id) => anchorPosition({ ...block, x: 0, y: 0 }, id, settings),
      drawDefault: (block) => defaultDrawing(block, settings, theme),
    };
  }

  /** The block's drawing, whatever makes it. */
  of(slot: number): Drawing {
    return this.customOf(slot) ?? this.defaultOf(slot);
  }

  defaultOf(slot: number): Drawing {
    const [block, entry] = [this.contents.blocks.at(slot), this.entryOf(slot)];
    const tint = this.tintOf(block);
    if (tint !== entry.tint) Object.assign(entry, { tint, plain: undefined });
    return (entry.plain ??= defaultDrawing(
      tint ? withTintedStyle(block, tint) : block,
      this.settings(),
      this.theme(),
    ));
  }

  /** From the block's look or else a source, if either has one. */
  customOf(slot: number): Drawing | undefined {
    const block = this.contents.blocks.at(slot);
    const look = lookOf(block, this.settings());
    let drawing: Drawing | null | undefined;
    if (look) {
      const entry = this.entryOf(slot);
      if (entry.look === undefined)
        entry.look = this.ask(look, block, () => checkedDrawing(look.draw(block, this.lookContext))) ?? null;
      drawing = entry.look;
    } else {
      for (const source of this.sources) drawing ??= this.ask(source, block, () => source.drawingOf?.(block));
    }
    if (drawing?.overhang) this.reaches(drawing.overhang);
    if (!drawing) return undefined;
    const tint = this.tintOf(block);
    return tint ? tintedDrawing(drawing, block, tint, this.settings()) : drawing;
  }

  /** The colour that a source marks a block with, if any does. */
  tintOf(block: Block): string | undefined {
    let tint: string | undefined;
    for (const source of this.sources) {
      const given = source.tintOf && this.ask(source, block, () => source.tintOf?.(block));
      if (rgbaOf(given)) tint = given;
    }
    return tint;
  }

  /** The ports and their labels, less those that the block's drawing `includes`. */
  portsOf(slot: number, includes?: Drawing['includes']): readonly DrawingItem[] {
    const block = this.contents.blocks.at(slot);
    if (!block.anchors || includes === 'ports') return [];
    const ports = (this.entryOf(slot).ports ??= []);
    return (ports[+!includes] ??= portItems(block, this.settings(), this.theme(), !includes));
  }

  /** The colour of a block's patch from afar; `undefined` for the theme's. */
  farColourOf(slot: number): Rgba | undefined {
    const block = this.contents.blocks.at(slot);
    if (block.style?.opacity === 0) return INVISIBLE;
    const tint = this.tintOf(block);
    if (tint) return rgbaOf(tint);
    const look = lookOf(block, this.settings());
    let colour = look && this.ask(look, block, () => look.colour?.(block, this.theme()));
    if (!look)
      for (const source of this.sources) colour ??= this.ask(source, block, () => source.colourOf?.(block));
    return rgbaOf(colour) ?? farColourOf(block.style);
  }

  /** Has the sources ready these blocks, or all, for an export. */
  prepare(ids: readonly Id[] | undefined): void {
    for (const source of this.sources)
      this.errors.attempt(source, 'a drawing source', () => source.prepare?.(ids));
  }

  /** Runs code that belongs to a block's look or source. If it throws, that is reported once for the look. */
  ask<T>(owner: object, { id }: Block, run: () => T): T | undefined {
    try {
      return run();
    } catch (cause) {
      this.errors.reportOnce(owner, `the look of block ${show(id)}`, cause);
      return undefined;
    }
  }

  follow({ change, slots }: Edit): void {
    if (!this.entries.size) return;
    change.blocks.forEach(({ before, after }, i) => {
      if (!before || !after || !onlyMoved(before, after)) this.entries.delete(slots.blocks[i]);
    });
  }

  clear(): void {
    this.entries.clear();
  }

  private entryOf(slot: number): Entry {
    return this.entries.ensure(slot, () => ({}));
  }
}

/** Whether two versions of a block differ in their place alone. */
export function onlyMoved(before: Block, after: Block): boolean {
  for (const field in after)
    if (field !== 'x' && field !== 'y' && after[field as never] !== before[field as never]) return false;
  for (const field in before) if (!(field in after)) return false;
  return true;
}
