import type { Id, KindPatch } from 'rxgraph';
import { type Entity, fieldOf } from '../merge/entity';
import type { EntityRecord } from '../merge/entity-record';
import { sameData } from '../merge/field-edits';

/** What to do to one list of the graph. */
export class ListUpdate {
  readonly remove: Id[] = [];
  readonly replaced: Entity[] = [];
  readonly appended: EntityRecord[] = [];
  /** Fields that the gesture in progress has written, and that someone else now has too. */
  readonly contested: Entity[] = [];
  needsOrder = false;
  /** The ids that must go to the end of the list, in this order, for those that are appended to be in their places. */
  toFront: Id[] | undefined;

  get isEmpty(): boolean {
    return !this.remove.length && !this.appended.length;
  }

  get patch(): KindPatch<never> {
    const add = this.replaced.concat(this.appended.map(({ shown }) => shown as Entity));
    return { remove: this.remove, add: add as never[], toFront: this.toFront };
  }

  /** Whatever is equal stays the same object, so that a view of it need not be rendered again. */
  replace(current: Entity, wanted: Entity): void {
    if (sameData(current, wanted)) return;
    const kept = Object.entries(wanted).map(([name, value]) => {
      const own = fieldOf(current, name);
      return [name, sameData(own, value) ? own : value];
    });
    this.remove.push(current.id);
    this.replaced.push(Object.fromEntries(kept) as Entity);
  }
}
