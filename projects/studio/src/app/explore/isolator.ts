import type { Graph, Id } from 'rxgraph';
import { isolate, type Isolation } from 'rxgraph/explore';
import { BehaviorSubject, combineLatest, type Observable } from 'rxjs';

/** The steps to go each way from some blocks, or with no `steps` the paths between two. */
export interface IsolationRequest {
  readonly blockIds: readonly Id[];
  readonly steps?: { readonly upstream: number; readonly downstream: number };
}

export interface Isolated extends IsolationRequest {
  readonly isolation: Isolation;
}

/** Keeps what one graph has isolated, for the several parts of Studio that start, show and end that. */
export class Isolator {
  private readonly current = new BehaviorSubject<Isolated | undefined>(undefined);

  readonly current$: Observable<Isolated | undefined> = this.current.asObservable();

  constructor(private readonly graph: Graph) {}

  /** Whether the selection is just the blocks that were isolated. Their toolbar would then cover what was asked for. */
  get selectsRoots$(): Observable<boolean> {
    return combineLatest(
      [this.current, this.graph.selection.blocks.ids$],
      (isolated, ids) =>
        isolated?.blockIds.length === ids.size && isolated.blockIds.every((id) => ids.has(id)),
    );
  }

  show({ blockIds: asked, steps }: IsolationRequest): void {
    const { graph, current } = this;
    const blockIds = asked.filter((id) => graph.blocks.has(id) && !graph.blocks.get(id)?.hidden);
    graph.highlight.clear();
    const isolation = isolate(
      graph,
      steps ? { around: blockIds, ...steps } : { between: [blockIds[0], blockIds[1]] },
    );
    current.next({ blockIds, steps, isolation });
    // One that another replaces ends before that is current. Clearing it then would rebuild the bar, and lose the focus in it.
    const forget = () => current.value?.isolation === isolation && current.next(undefined);
    isolation.shown$.subscribe({ complete: () => queueMicrotask(forget) });
  }

  end(): void {
    this.current.value?.isolation.end();
  }

  /** Ends the isolation if it leaves out any of these blocks. */
  reveal(blockIds: readonly Id[]): void {
    if (blockIds.some((id) => !this.current.value?.isolation.shown.blocks.has(id))) this.end();
  }
}

const isolators = new WeakMap<Graph, Isolator>();

export function isolatorOf(graph: Graph): Isolator {
  if (!isolators.has(graph)) isolators.set(graph, new Isolator(graph));
  return isolators.get(graph) as Isolator;
}
