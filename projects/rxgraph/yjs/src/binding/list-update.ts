import type { Id, KindPatch } from 'rxgraph';
import { isPlain, lookUp } from 'rxgraph/toolkit';
import { asJson, type Entity } from '../merge/entity';
import type { EntityRecord } from '../merge/entity-record';
import { MAX_PATH_LENGTH, sameData } from '../merge/field-edits';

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

  replace(current: Entity, wanted: Entity): void {
    if (sameData(current, wanted)) return;
    this.remove.push(current.id);
    this.replaced.push(reusing(current, wanted) as Entity);
  }
}

/** `wanted`, in which whatever equals a part of `own` is that part. So views and the undo history see no change in it. */
function reusing(own: unknown, wanted: unknown, depth = 0): unknown {
  if (sameData(asJson(own), wanted)) return own;
  if (!isPlain(own) || !isPlain(wanted) || depth === MAX_PATH_LENGTH) return wanted;
  return Object.fromEntries(
    Object.entries(wanted).map(([name, value]) => [name, reusing(lookUp(own, name), value, depth + 1)]),
  );
}
