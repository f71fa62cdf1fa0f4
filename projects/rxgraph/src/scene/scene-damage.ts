import type { Kind } from '../model/entities';
import type { Contents } from '../store/contents';
import type { Edit } from '../store/store';
import { Damage } from './damage';
import { type Flags, LIVE, OFFSET } from './flags';

/** The two cached pictures. Recolouring a block leaves the one with the connections alone. */
export type Plane = 'under' | 'blocks';

/** Which parts of each cached picture are out of date. */
export class SceneDamage {
  /** For the tiles of what is not being dragged, and for those of what is shown at an offset during a drag. */
  readonly resting: Readonly<Record<Plane, Damage>> = { under: new Damage(), blocks: new Damage() };
  readonly offset: Readonly<Record<Plane, Damage>> = { under: new Damage(), blocks: new Damage() };

  private replacementCount = 0;

  /** Counts the times that most of the document has been replaced, after which no cached picture may show. */
  get replacements(): number {
    return this.replacementCount;
  }

  /** Where damage to an entity with these flags is noted; `undefined` if it need not be. */
  targetFor(kind: Kind, slot: number, flags: Flags): Damage | undefined {
    const planes = flags.has(slot, OFFSET) ? this.offset : this.resting;
    const damage = kind === 'blocks' ? planes.blocks : planes.under;
    return damage.isTotal || flags.has(slot, LIVE) ? undefined : damage;
  }

  /** Call before invalidating this many entities of one kind. */
  expect(kind: Kind, count: number): void {
    this.resting[kind === 'blocks' ? 'blocks' : 'under'].expect(count);
  }

  addEverything(): void {
    for (const damage of [this.resting, this.offset].flatMap(Object.values<Damage>)) damage.addEverything();
  }

  /** For when the picture is of other things altogether. */
  replace(): void {
    this.replacementCount++;
    this.addEverything();
  }

  follow(edit: Edit, contents: Contents): void {
    if (replacesDocument(edit, contents)) this.replacementCount++;
    if (edit.isBulk) this.addEverything();
  }
}

/** Whether an edit removes most blocks or connections or, if it brings whole lists, alters most of them. */
function replacesDocument({ change, counts }: Edit, contents: Contents): boolean {
  const bringsLists = change.origin === 'load' || change.origin === 'input';
  return (['blocks', 'connections'] as const).some((kind) => {
    const { added, removed } = counts[kind];
    const replaced = bringsLists ? change[kind].length - added : removed;
    return replaced > (contents[kind].size - added + removed) / 2;
  });
}
