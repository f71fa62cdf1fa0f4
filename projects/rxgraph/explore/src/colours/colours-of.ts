import type { GraphCore } from 'rxgraph';
import { currentAndLater, sameValue } from 'rxgraph/toolkit';
import { endWith, ignoreElements, type Observable, Subject, type Subscription, takeUntil } from 'rxjs';
import type { Legend } from './legend';

/** What a graph's blocks are coloured by. */
export interface Colours {
  /** Of the `colourBy` layer that was added last; `undefined` while there is none. */
  readonly legend: Legend | undefined;
  /** `legend`, now and whenever it changes. It completes when the graph is destroyed. */
  readonly legend$: Observable<Legend | undefined>;
}

interface LegendSource {
  readonly legend: Legend;
  readonly changed$: Observable<unknown>;
}

class GraphColours implements Colours {
  readonly legend$: Observable<Legend | undefined>;

  private readonly sources: LegendSource[] = [];
  private readonly changed = new Subject<void>();

  constructor({ changes$ }: GraphCore) {
    this.legend$ = currentAndLater(() => this.legend, this.changed, sameValue).pipe(
      takeUntil(changes$.pipe(ignoreElements(), endWith('destroyed'))),
    );
  }

  get legend(): Legend | undefined {
    return this.sources.at(-1)?.legend;
  }

  add(source: LegendSource): Subscription {
    const subscription = source.changed$.subscribe(() => this.changed.next());
    subscription.add(() => {
      this.sources.splice(this.sources.indexOf(source), 1);
      this.changed.next();
    });
    this.sources.push(source);
    this.changed.next();
    return subscription;
  }
}

const byGraph = /* @__PURE__ */ new WeakMap<object, GraphColours>();

/** The legend of a graph's colours, as data. It needs no DOM, and may be asked for before `colourBy` is added. */
export function coloursOf(graph: GraphCore): Colours {
  if (!byGraph.has(graph)) byGraph.set(graph, new GraphColours(graph));
  return byGraph.get(graph) as Colours;
}

/** Makes this the graph's legend, until the result is unsubscribed. */
export function addLegend(graph: GraphCore, source: LegendSource): Subscription {
  return (coloursOf(graph) as GraphColours).add(source);
}
