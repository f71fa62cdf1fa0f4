import type { Kind } from '../model/entities';
import type { Change, EntityChange } from '../model/patch';
import type { Contents } from '../store/contents';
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

  addEverything(): void {
    for (const damage of [this.resting, this.offset].flatMap(Object.values<Damage>)) damage.addEverything();
  }

  /** For when the picture is of other things altogether. */
  replace(): void {
    this.replacementCount++;
    this.addEverything();
  }

  follow(change: Change, contents: Contents): void {
    if (replacesDocument(change, contents)) this.replacementCount++;
    if (change.reordered) this.addEverything();
  }
}

/** Whether a change removes most blocks or connections or, if it brings whole lists, alters most of them. */
function replacesDocument(change: Change, contents: Contents): boolean {
  const bringsLists = change.origin === 'load' || change.origin === 'input';
  return (['blocks', 'connections'] as const).some((kind) => {
    const entries: readonly EntityChange<unknown>[] = change[kind];
    let [replaced, formerSize] = [0, contents[kind].size];
    for (const { before, after } of entries) {
      formerSize += +!after - +!before;
      if (before && (bringsLists || !after)) replaced++;
    }
    return replaced > formerSize / 2;
  });
}
