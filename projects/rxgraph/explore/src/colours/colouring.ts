import type { Block, Change, GraphCore, Id } from 'rxgraph';
import { type Observable, Subject } from 'rxjs';
import { CategoryScale } from './category-scale';
import type { ColourValue, Legend } from './legend';
import type { ColourOptions } from './options';
import { RampScale } from './ramp-scale';
import { addCount, type Scale } from './scale';

/** The value and the colour of each block of one graph. */
export class Colouring<Meta> {
  private readonly values = new Map<Id, ColourValue>();
  private readonly counts = new Map<ColourValue, number>();
  private nonNumbers = 0;
  private scale: Scale;
  private readonly changed = new Subject<readonly Id[] | undefined>();

  /** Emits after an edit that bears on the legend: the blocks with new colours, or `undefined` if any may have one. */
  readonly changed$: Observable<readonly Id[] | undefined> = this.changed.asObservable();

  constructor(
    private readonly graph: GraphCore<Meta>,
    private readonly readValue: (block: Block<Meta>) => ColourValue | undefined,
    private readonly options: ColourOptions,
  ) {
    for (const block of graph.blocks.all()) this.set(block.id, readValue(block));
    this.scale = this.newScale();
  }

  get legend(): Legend {
    const missing = this.graph.blocks.size - this.values.size;
    return { title: this.options.title, ...this.scale.describe(), missing };
  }

  colourOf(id: Id): string | undefined {
    const value = this.values.get(id);
    return value === undefined ? undefined : this.scale.colourOf(value);
  }

  follow(change: Change<Meta>): void {
    const differences = new Map<ColourValue, number>();
    const recoloured: Id[] = [];
    for (const id of blocksTouchedBy(change)) {
      const block = this.graph.blocks.get(id);
      const [before, after] = [this.values.get(id), block && this.readValue(block)];
      if (before === after) continue;
      this.set(id, after);
      recoloured.push(id);
      if (before !== undefined) addCount(differences, before, -1);
      if (after !== undefined) addCount(differences, after, 1);
    }
    if (!recoloured.length && change.blocks.every(({ before, after }) => before && after)) return;
    const needsOtherScale = this.wantsRamp() !== this.scale instanceof RampScale;
    if (needsOtherScale) this.scale = this.newScale();
    this.changed.next(needsOtherScale || this.scale.follow(differences) ? undefined : recoloured);
  }

  private set(id: Id, value: ColourValue | undefined): void {
    this.count(this.values.get(id), -1);
    this.count(value, 1);
    if (value === undefined) this.values.delete(id);
    else this.values.set(id, value);
  }

  private count(value: ColourValue | undefined, by: number): void {
    if (value === undefined) return;
    addCount(this.counts, value, by);
    if (typeof value !== 'number') this.nonNumbers += by;
  }

  private wantsRamp(): boolean {
    const { scale, colours } = this.options;
    if (scale) return scale !== 'categories';
    return !colours && !this.nonNumbers && this.values.size > 0;
  }

  private newScale(): Scale {
    const { scale, colours = {} } = this.options;
    return this.wantsRamp()
      ? new RampScale(this.counts, scale as 'linear' | 'log' | undefined)
      : new CategoryScale(this.counts, new Map(Object.entries(colours)));
  }
}

/** The blocks that were edited, and those that gained or lost a connection, since a value may count those. */
function blocksTouchedBy({ blocks, connections }: Change): Set<Id> {
  const ids = new Set(blocks.map(({ id }) => id));
  for (const { before, after } of connections) {
    for (const end of ['sourceBlockId', 'targetBlockId'] as const) {
      if (before?.[end] === after?.[end]) continue;
      for (const id of [before?.[end], after?.[end]]) if (id !== undefined) ids.add(id);
    }
  }
  return ids;
}
