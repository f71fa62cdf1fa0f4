import type { EntityRows } from './batch-store';
import type { Entity } from './entity';
import type { EntityRecord } from './entity-record';
import { type FieldEdit, sameData } from './field-edits';
import type { Row } from './format';
import type { Operation } from './operation';

const stampsOf = (operations: readonly Operation[]) => operations.map(({ batch }) => batch.stamp);

/** @param newPlace Its new place in the document's order, if it has one. */
export function updating(
  { kind, id, generation, operations }: EntityRecord,
  edits: readonly FieldEdit[],
  newPlace: number | undefined,
  isUndo: boolean,
): EntityRows {
  const rows = edits.map(({ type, path, place, value }): Row => {
    if (type === 'unset') return [type, generation, id, path];
    return type === 'set' ? [type, generation, id, path, place, value] : [type, generation, id, path, place];
  });
  if (newPlace !== undefined) rows.push(['place', generation, id, newPlace]);
  const isRewritten = ({ type, path }: Operation) =>
    type === 'place' ? newPlace !== undefined : edits.some((edit) => sameData(edit.path, path));
  return { kind, id, rows, overrides: isUndo ? stampsOf(operations.filter(isRewritten)) : undefined };
}

export function removing({ kind, id, generation, operations }: EntityRecord): EntityRows {
  return { kind, id, rows: [['remove', generation, id]], overrides: stampsOf(operations) };
}

/** It comes back as the same generation, so that edits which had not arrived when `writer` removed it take effect. */
export function restoring(
  { kind, id, generation, operations, place: former }: EntityRecord,
  entity: Entity,
  writer: string,
  place = former,
): EntityRows {
  const removals = operations.filter(({ type, batch }) => type === 'remove' && batch.writer === writer);
  const removedAt = Math.max(...removals.map(({ batch }) => batch.arrival));
  const seen = operations.filter(
    ({ type, batch }) => type === 'remove' || type === 'add' || batch.arrival < removedAt,
  );
  return { kind, id, rows: [['add', generation, entity, place]], overrides: stampsOf(seen) };
}
