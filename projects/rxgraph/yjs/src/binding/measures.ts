import type { Anchor, Id } from 'rxgraph';
import { type Entity, type Fields, without } from '../merge/entity';
import type { EntityRecord } from '../merge/entity-record';
import { sameData } from '../merge/field-edits';

const MEASURED = ['width', 'height', 'anchors'];

/** An entity less what its HTML or its look decides, for comparing one browser's with another's. */
export function withoutMeasures(entity: Entity): Fields {
  const { autoSize, width, height, anchors } = entity;
  return {
    ...entity,
    width: autoSize === 'both' ? undefined : width,
    height: autoSize ? undefined : height,
    anchors: Array.isArray(anchors)
      ? anchors.map((anchor: Anchor) =>
          (anchor.inline ?? !anchor.offset) ? { ...anchor, inline: undefined, offset: undefined } : anchor,
        )
      : anchors,
  };
}

/** The sizes and anchors that this browser has measured. They depend on its fonts, so they lie over the shared ones and are not sent. */
export class Measures {
  private readonly byBlock = new Map<Id, Fields>();

  /** What the graph holds for a record while it has no edit to send. */
  laidOver({ kind, id }: EntityRecord, shared: Entity): Entity {
    const fields = kind === 'blocks' && this.byBlock.size > 0 && this.byBlock.get(id);
    return fields ? { ...shared, ...fields } : shared;
  }

  /** Notes what measuring has made of a block. */
  note(before: Entity, after: Entity): void {
    for (const name of MEASURED)
      if (!sameData(before[name], after[name]))
        this.byBlock.set(after.id, { ...this.byBlock.get(after.id), [name]: after[name] });
  }

  /** Forgets the measures of a block that an edit, local or remote, has replaced. */
  forgetEdited({ kind, id }: EntityRecord, before: Entity | undefined, after: Entity | undefined): void {
    let fields = kind === 'blocks' && this.byBlock.size > 0 && this.byBlock.get(id);
    if (!fields) return;
    if (!before || !after || before['autoSize'] !== after['autoSize']) return void this.byBlock.delete(id);
    for (const name of MEASURED) if (!sameData(before[name], after[name])) fields = without(fields, name);
    this.byBlock.set(id, fields);
  }
}
