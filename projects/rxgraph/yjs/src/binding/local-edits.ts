import type { GraphCore, Id, Kind } from 'rxgraph';
import type { EntityRows } from '../merge/batch-store';
import { type Entity, KINDS } from '../merge/entity';
import type { EntityRecord } from '../merge/entity-record';
import { editsBetween, type FieldEdit, sameData } from '../merge/field-edits';
import type { Row } from '../merge/format';
import type { MergedDocument } from '../merge/merged-document';
import type { Measures } from './measures';
import { placesFor } from './order';

/** What has been edited here. How it was is found by comparing the graph with the shared document. */
export interface LocalEdit {
  readonly ids: Readonly<Record<Kind, ReadonlySet<Id>>>;
  /** The lists whose order the edit changed. */
  readonly reordered?: readonly Kind[];
  /** Set for an undo or a redo. */
  readonly undo?: Undo;
}

export interface Undo {
  /** Whether someone else has moved this entity in the order since the step that is undone. */
  isPlacedByOther(record: EntityRecord): boolean;
}

/** Turns local edits into the rows that make the shared document match the graph. */
export class LocalEdits {
  constructor(
    private readonly graph: GraphCore,
    private readonly merged: MergedDocument,
    private readonly measures: Measures,
  ) {}

  rowsOf({ ids, reordered, undo }: LocalEdit): EntityRows[] {
    const { graph, merged } = this;
    const entities: EntityRows[] = [];
    for (const kind of KINDS) {
      const places = reordered?.includes(kind)
        ? placesFor(graph, merged, kind, (id) => ids[kind].has(id))
        : undefined;
      let { lastPlace } = merged;
      for (const id of places ? new Set([...ids[kind], ...places.keys()]) : ids[kind]) {
        const [record, current] = [merged.get(kind, id), graph[kind].get(id) as Entity | undefined];
        const place = places?.get(id);
        if (record?.shown && current) {
          const moves = place !== undefined && !undo?.isPlacedByOther(record);
          const edits = ids[kind].has(id) ? this.editsOf(record, record.shown, current) : [];
          if (moves || edits.length) entities.push(updating(record, edits, moves ? place : undefined));
        } else if (record?.shown) entities.push({ kind, id, rows: [['remove', record.generation, id]] });
        else if (current && undo && record?.isRemoved) entities.push(restoring(record, current, place));
        else if (current)
          entities.push({
            kind,
            id,
            rows: [['add', (record?.generation ?? -1) + 1, current, place ?? ++lastPlace]],
          });
      }
    }
    return [...entities, ...this.confirmingRepairs(entities)];
  }

  private editsOf(record: EntityRecord, shared: Entity, current: Entity): FieldEdit[] {
    const { measures } = this;
    measures.forgetEdited(record, measures.laidOver(record, shared), current);
    return editsBetween(measures.laidOver(record, shared), current);
  }

  /** Whoever moves a group means the nesting that is on screen. A cycle that this ends must not put another group back. */
  private confirmingRepairs(entities: readonly EntityRows[]): EntityRows[] {
    const { unnested } = this.merged.repairs;
    if (!unnested.size) return [];
    const movesGroup = ({ kind, rows }: EntityRows) =>
      kind === 'groups' && rows.some((row) => sameData(row[3], ['group']));
    const moved = new Set(entities.filter(movesGroup).map(({ id }) => id));
    return [...unnested]
      .filter(({ id }) => moved.size && !moved.has(id))
      .map((record) => updating(record, [{ type: 'unset', path: ['group'] }]));
  }
}

function updating(
  { kind, id, generation, operations }: EntityRecord,
  edits: readonly FieldEdit[],
  place?: number,
): EntityRows {
  const rows = edits.map(({ type, path, value }): Row =>
    type === 'set' ? [type, generation, id, path, value] : [type, generation, id, path],
  );
  if (place !== undefined) rows.push(['place', generation, id, place]);
  const isRewritten = ({ type, path }: (typeof operations)[number]) =>
    type === 'place' ? place !== undefined : edits.some((edit) => sameData(edit.path, path));
  return { kind, id, rows, overrides: operations.filter(isRewritten).map(({ batch }) => batch) };
}

/** It comes back as the same generation, so that edits which had not arrived when it was removed take effect. */
function restoring(
  { kind, id, generation, operations, place: former }: EntityRecord,
  entity: Entity,
  place = former,
): EntityRows {
  const removals = operations.filter(
    (one) => one.type === 'remove' && one.generation === generation && !one.isObsolete,
  );
  const removedAt = Math.min(...removals.map(({ batch }) => batch.arrival));
  const seen = operations.filter(
    ({ type, batch }) => type === 'remove' || type === 'add' || batch.arrival < removedAt,
  );
  return { kind, id, rows: [['add', generation, entity, place]], overrides: seen.map(({ batch }) => batch) };
}
