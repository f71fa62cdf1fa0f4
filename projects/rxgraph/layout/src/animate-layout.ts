import { type GraphCore, GraphError, type Id, type Kind, type Patch } from 'rxgraph';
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

/** An entity that the animation has edited. */
interface AnimatedEntity {
  /** The original values of the edited fields. */
  readonly start: Record<string, unknown>;
  /** The entity after the animation's latest edit. */
  last: Fields;
}

const KINDS: readonly Kind[] = ['blocks', 'connections', 'groups'];

/** Applies the frames of an animation and reverts them. Fields that something else edits meanwhile are left alone. */
class AnimationEdits {
  private readonly animated = {
    blocks: new Map<Id, AnimatedEntity>(),
    connections: new Map<Id, AnimatedEntity>(),
    groups: new Map<Id, AnimatedEntity>(),
  };

  constructor(private readonly graph: GraphCore) {}

  show(patch: Patch): void {
    const change = this.apply((kind) => {
      const updates: readonly { id: Id }[] = patch[kind]?.update ?? [];
      return updates.filter(({ id, ...fields }) => {
        const current = this.fieldsOf(kind, id) as Fields;
        const animated = this.animated[kind].get(id) ?? { start: {}, last: current };
        if (Object.keys(animated.start).some((field) => current[field] !== animated.last[field]))
          return false;
        for (const field of Object.keys(fields))
          if (!(field in animated.start)) animated.start[field] = current[field];
        this.animated[kind].set(id, animated);
        return true;
      });
    });
    for (const kind of KINDS) {
      for (const { id, after } of change[kind]) {
        const animated = this.animated[kind].get(id);
        if (animated && after) animated.last = { ...after };
      }
    }
  }

  revert(): void {
    this.apply((kind) =>
      [...this.animated[kind]].flatMap(([id, { start, last }]) => {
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

/**
 * Animates to the result and then reverts, so that the final patch starts from the original positions and undo
 * returns to them.
 */
export function animateLayout(
  graph: GraphCore,
  patchAt: (progress: number) => Patch,
  duration: number,
): Observable<never> {
  if (!(duration > 0)) return EMPTY;
  return defer(() => {
    const edits = new AnimationEdits(graph);
    return animationFrames().pipe(
      takeWhile(({ elapsed }) => elapsed < duration),
      // A hidden tab gets no frames.
      takeUntil(timer(duration + 250)),
      tap(({ elapsed }) => edits.show(patchAt((1 - Math.cos((Math.PI * elapsed) / duration)) / 2))),
      tap({ complete: () => edits.revert(), unsubscribe: () => unlessDestroyed(() => edits.revert()) }),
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
