import type { Id, Theme } from 'rxgraph/toolkit';
import type { Drawing, DrawingItem } from '../../model/drawing';
import type { Block } from '../../model/entities';
import { meanOf } from './far-colour';
import type { Tracing } from './tracings';

const [MAX_KINDS, SAMPLES_PER_KIND] = [64, 6];

interface Kind {
  /** The first tracing that was made under the present theme and template. */
  readonly first: Tracing;
  readonly colours: Map<Id, string | undefined>;
  colour: string | undefined;
}

/** A few tracings for each value of `is`, which stand in for the blocks of that kind that have none. */
export class Samples {
  private readonly kinds = new Map<string | undefined, Kind>();
  private readonly placeholders = new WeakMap<Block, { readonly kind: Kind; readonly drawing: Drawing }>();

  /** How many more tracings of blocks like this one are wanted. */
  shortfallOf({ is }: Block, theme: Theme): number {
    const kind = this.kinds.get(is);
    if (!kind && this.kinds.size >= MAX_KINDS) return 0;
    return SAMPLES_PER_KIND - (kind?.first.theme === theme ? kind.colours.size : 0);
  }

  /** Returns whether what stands in for other blocks has changed. */
  add(tracing: Tracing): boolean {
    const { block, theme, template } = tracing;
    let kind = this.kinds.get(block.is);
    if (!kind && this.kinds.size >= MAX_KINDS) return false;
    // Another template for a block that was a sample means a swap. For any other, a function may be picking among several.
    const isNew =
      kind?.first.theme !== theme || (kind.first.template !== template && kind.colours.has(block.id));
    if (isNew || !kind)
      this.kinds.set(block.is, (kind = { first: tracing, colours: new Map(), colour: undefined }));
    if (kind.colours.size >= SAMPLES_PER_KIND || kind.colours.has(block.id)) return false;
    kind.colours.set(block.id, tracing.colour);
    return kind.colour !== (kind.colour = meanOf([...kind.colours.values()])) || isNew;
  }

  colourOf({ is }: Block): string | undefined {
    return this.kinds.get(is)?.colour;
  }

  /** An empty card of the block's kind, with its name. The details then appear on it, where a default block would flash. */
  placeholderOf(block: Block): Drawing | undefined {
    const kind = this.kinds.get(block.is);
    if (!kind) return undefined;
    const known = this.placeholders.get(block);
    if (known?.kind === kind) return known.drawing;
    const { name, drawing: sample } = kind.first;
    const items = surfaceFor(block, kind);
    if (name && block.name)
      items.push({
        ...name,
        text: block.name,
        overflows: false,
        maxLines: 1,
        width: Math.max(block.width - 2 * name.x, name.width),
      });
    const drawing: Drawing = { items, radius: sample.radius, includes: 'ports' };
    if (!items.length) return undefined;
    this.placeholders.set(block, { kind, drawing });
    return drawing;
  }
}

function surfaceFor({ width, height }: Block, { first: { surface, block } }: Kind): DrawingItem[] {
  if (!surface) return [];
  if (surface.type !== 'rect')
    return [
      {
        type: 'group',
        items: [surface],
        transform: [width / block.width, 0, 0, height / block.height, 0, 0],
      },
    ];
  return [
    {
      ...surface,
      width: surface.width + width - block.width,
      height: surface.height + height - block.height,
    },
  ];
}
