import { type Graph, GraphError, type Id, type Kind, type Patch } from 'rxgraph';
import {
  animationFrames,
  defer,
  EMPTY,
  ignoreElements,
  type Observable,
  takeUntil,
  takeWhile,
  tap,
  timer,
} from 'rxjs';

type Fields = Readonly<Record<string, unknown>>;

/** An entity that the glide has written to. */
interface Moved {
  /** What the fields that were written held at first. */
  readonly start: Record<string, unknown>;
  /** The entity as the glide last left it. */
  last: Fields;
}

const KINDS: readonly Kind[] = ['blocks', 'connections', 'groups'];

/** Writes the frames of a glide and takes them back, leaving alone whatever anyone else moves meanwhile. */
class GlideEdits {
  private readonly moved = {
    blocks: new Map<Id, Moved>(),
    connections: new Map<Id, Moved>(),
    groups: new Map<Id, Moved>(),
  };

  constructor(private readonly graph: Graph) {}

  show(patch: Patch): void {
    const change = this.apply((kind) => {
      const updates: readonly { id: Id }[] = patch[kind]?.update ?? [];
      return updates.filter(({ id, ...fields }) => {
        const current = this.fieldsOf(kind, id) as Fields;
        const moved = this.moved[kind].get(id) ?? { start: {}, last: current };
        if (Object.keys(moved.start).some((field) => current[field] !== moved.last[field])) return false;
        for (const field of Object.keys(fields))
          if (!(field in moved.start)) moved.start[field] = current[field];
        this.moved[kind].set(id, moved);
        return true;
      });
    });
    for (const kind of KINDS) {
      for (const { id, after } of change[kind]) {
        const moved = this.moved[kind].get(id);
        if (moved && after) moved.last = { ...after };
      }
    }
  }

  takeBack(): void {
    this.apply((kind) =>
      [...this.moved[kind]].flatMap(([id, { start, last }]) => {
        const current = this.fieldsOf(kind, id);
        const own = Object.entries(start).filter(([field]) => current?.[field] === last[field]);
        return current ? { ...Object.fromEntries(own), id } : [];
      }),
    );
  }

  private fieldsOf(kind: Kind, id: Id): Fields | undefined {
    return this.graph[kind].get(id) as Fields | undefined;
  }

  private apply(updatesOf: (kind: Kind) => readonly { id: Id }[]) {
    const patch = Object.fromEntries(KINDS.map((kind) => [kind, { update: updatesOf(kind) }]));
    return this.graph.apply(patch, { origin: 'derived' });
  }
}

/** Shows the way there, and then goes back to the start, so that the real patch is from there and undoes to there. */
export function glide(
  graph: Graph,
  patchAt: (progress: number) => Patch,
  duration: number,
): Observable<never> {
  if (!(duration > 0)) return EMPTY;
  return defer(() => {
    const edits = new GlideEdits(graph);
    return animationFrames().pipe(
      takeWhile(({ elapsed }) => elapsed < duration),
      // A hidden tab gets no frames.
      takeUntil(timer(duration + 250)),
      tap(({ elapsed }) => edits.show(patchAt((1 - Math.cos((Math.PI * elapsed) / duration)) / 2))),
      tap({ complete: () => edits.takeBack(), unsubscribe: () => unlessDestroyed(() => edits.takeBack()) }),
      ignoreElements(),
    );
  });
}

function unlessDestroyed(edit: () => void): void {
  try {
    edit();
  } catch (error) {
    if (!(error instanceof GraphError && error.code === 'destroyed')) throw error;
  }
}
