import { GraphError, type Id, type KindPatch } from 'rxgraph';
import { checkFields, listOf, show, withoutUndefined } from 'rxgraph/toolkit';
import type { Kind, TimelineMarker } from './entities';
import { NOUNS, validate } from './validation';

type Entity = { readonly id: Id };

/** Edits to one kind, checked but not yet written. */
export class EditPlan<T extends Entity> {
  /** The new value of each edited entity; `undefined` for one that is removed. */
  readonly edits = new Map<Id, T | undefined>();
  /** Whether `edits` replaces all stored entities of the kind. */
  replaces = false;

  constructor(
    private readonly kind: Kind,
    private readonly stored: ReadonlyMap<Id, T>,
  ) {}

  get(id: Id): T | undefined {
    return this.replaces || this.edits.has(id) ? this.edits.get(id) : this.stored.get(id);
  }

  replace(entities: readonly Partial<T>[] | undefined): void {
    if (entities === undefined) return;
    this.replaces = true;
    for (const entity of listOf(this.kind, entities)) this.add(entity);
  }

  patch(patch: KindPatch<Partial<T>> | undefined): void {
    if (patch === undefined) return;
    const { kind } = this;
    checkFields(`the patch's ${kind}`, patch, ['add', 'update', 'remove']);
    for (const id of listOf(`${kind}.remove`, patch.remove)) this.edits.set(id, undefined);
    for (const entity of listOf(`${kind}.add`, patch.add)) this.add(entity);
    for (const update of listOf(`${kind}.update`, patch.update)) {
      const current = this.get(update?.id);
      if (!current)
        throw new GraphError(
          'unknown-id',
          `there is no ${NOUNS[kind]} ${show(update?.id)} to update. Add it first.`,
        );
      const merged = withoutUndefined({ ...current, ...update });
      validate(kind, merged);
      this.edits.set(merged.id, merged);
    }
  }

  private add(given: Partial<T>): void {
    const entity = (
      this.kind === 'markers' && given && given.id === undefined ? this.withGeneratedId(given) : given
    ) as T;
    validate(this.kind, entity);
    if (this.get(entity.id))
      throw new GraphError(
        'duplicate-id',
        `two ${this.kind} have the id ${show(entity.id)}. Give each its own, or update the one that exists.`,
      );
    // Copied, so that the app cannot change the timeline by mutating its own object later.
    this.edits.set(entity.id, { ...entity });
  }

  private withGeneratedId(marker: Partial<T>): Partial<T> {
    const baseId = `at-${(marker as Partial<TimelineMarker>).time}`;
    let id = baseId;
    for (let count = 2; this.get(id); count++) id = `${baseId}-${count}`;
    return { ...marker, id };
  }
}
