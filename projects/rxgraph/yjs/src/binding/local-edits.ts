import type { GraphCore, Id, Kind } from 'rxgraph';
import type { EntityRows } from '../merge/batch-store';
import { type Entity, KINDS } from '../merge/entity';
import type { EntityRecord } from '../merge/entity-record';
import { editsBetween, type FieldEdit, sameData } from '../merge/field-edits';
import type { MergedDocument } from '../merge/merged-document';
import { removing, restoring, updating } from '../merge/rows';
import type { Measures } from './measures';
import { placesFor } from './order';

/** What has been edited here. How it was is found by comparing the graph with the shared document. */
export interface LocalEdit {
  readonly ids: Readonly<Record<Kind, ReadonlySet<Id>>>;
  /** For each list whose order the edit changed, the ids that it moved. */
  readonly moved?: ReadonlyMap<Kind, readonly Id[]>;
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
    private readonly writer: string,
  ) {}

  rowsOf({ ids, moved, undo }: LocalEdit): EntityRows[] {
    const { graph, merged } = this;
    const entities: EntityRows[] = [];
    for (const kind of KINDS) {
      const movedIds = moved?.get(kind);
      const places = movedIds && placesFor(graph, merged, kind, movedIds, (id) => ids[kind].has(id));
      let { lastPlace } = merged;
      for (const id of places ? new Set([...ids[kind], ...places.keys()]) : ids[kind]) {
        const [record, current] = [merged.get(kind, id), graph[kind].get(id) as Entity | undefined];
        const place = places?.get(id);
        if (record?.shown && current) {
          const moves = place !== undefined && !undo?.isPlacedByOther(record);
          const edits = ids[kind].has(id) ? this.editsOf(record, record.shown, current) : [];
          if (moves || edits.length)
            entities.push(updating(record, edits, moves ? place : undefined, !!undo));
        } else if (record?.shown) entities.push(removing(record));
        else if (current && undo && record?.isRemoved)
          entities.push(restoring(record, current, this.writer, place));
        else if (current)
          entities.push({
            kind,
            id,
            rows: [['add', (record?.generation ?? -1) + 1, current, place ?? ++lastPlace]],
          });
      }
    }
    return [...entities, ...this.confirmingRepairs(entities, !!undo)];
  }

  private editsOf(record: EntityRecord, shared: Entity, current: Entity): FieldEdit[] {
    const { measures } = this;
    measures.forgetEdited(record, measures.laidOver(record, shared), current);
    return editsBetween(measures.laidOver(record, shared), current);
  }

  /** Whoever moves a group means the nesting that is on screen. A cycle that this ends must not put another group back. */
  private confirmingRepairs(entities: readonly EntityRows[], isUndo: boolean): EntityRows[] {
    const { unnested } = this.merged.repairs;
    if (!unnested.size) return [];
    const movesGroup = ({ kind, rows }: EntityRows) =>
      kind === 'groups' && rows.some((row) => sameData(row[3], ['group']));
    const moved = new Set(entities.filter(movesGroup).map(({ id }) => id));
    return [...unnested]
      .filter(({ id }) => moved.size && !moved.has(id))
      .map((record) => updating(record, [{ type: 'unset', path: ['group'], place: 0 }], undefined, isUndo));
  }
}
