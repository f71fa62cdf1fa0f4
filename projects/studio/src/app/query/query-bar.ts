import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  input,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed, toObservable, toSignal } from '@angular/core/rxjs-interop';
import type { Graph, Id } from 'rxgraph';
import { type RxgSuggest, type RxgTokenField, RxgTokenizedInput } from 'rxgraph-ui';
import { asyncScheduler, filter, map, type Observable, of, startWith, switchMap, throttleTime } from 'rxjs';
import { isolatorOf } from '../explore/isolator';
import { Icon } from '../shell/icon';
import { scan } from './scan';
import { suggestTerms } from './suggest-terms';
import { errorsOf, finishTerm, type Term, predicateOf } from './terms';

/** With more matches than this, finding the connections between them is not worth the wait. */
const MAX_MATCHES_WITH_CONNECTIONS = 5000;

const isOperatorKey = ({ key, ctrlKey, metaKey }: KeyboardEvent) =>
  /^[=!<>~]$/.test(key) && !ctrlKey && !metaKey;
const isValueKey = ({ key, ctrlKey, metaKey }: KeyboardEvent) =>
  /^[^=!<>~]$/u.test(key) && !ctrlKey && !metaKey;

/** A key that belongs to the next field moves the caret there first, so a term can be typed without Tab. */
const FIELDS: readonly RxgTokenField<Term>[] = [
  {
    key: 'field',
    specialKeysActions: [
      { key: isOperatorKey, action: ({ focus, onFocus }) => onFocus({ idx: focus.idx, key: 'operator' }) },
    ],
  },
  {
    key: 'operator',
    specialKeysActions: [
      {
        key: isValueKey,
        action: ({ event, focus, token, onFocus }) => {
          if (event.key === ' ') event.preventDefault();
          if (token.operator) onFocus({ idx: focus.idx, key: 'value' });
        },
      },
    ],
  },
  { key: 'value' },
];

/** The blocks that meet every term, now and as the graph changes; `undefined` with no terms. */
function matches(graph: Graph, terms: readonly Term[]): Observable<Id[] | undefined> {
  const tests = terms.filter((term) => !errorsOf(term)).map(predicateOf);
  if (!tests.length) return of(undefined);
  return graph.changes$.pipe(
    startWith(undefined),
    throttleTime(Math.max(200, graph.blocks.size / 50), asyncScheduler, { leading: true, trailing: true }),
    switchMap(() => {
      const ids: Id[] = [];
      return scan(
        graph.blocks.all(),
        (block) => tests.every((test) => test(block)) && ids.push(block.id),
        () => ids,
      );
    }),
  );
}

/** Finds blocks by their fields, highlights them, and steps the camera through them. */
@Component({
  selector: 'studio-query-bar',
  imports: [RxgTokenizedInput, Icon],
  template: `
    <rxg-tokenized-input
      aria-label="Find blocks"
      placeholder="Find a name, or blocks as in status = failed"
      [(value)]="terms"
      [fields]="fields"
      [suggest]="suggest"
      [debounceDelay]="{ field: 80, operator: 0, value: 80 }"
      [validateToken]="errorsOf"
      [formatToken]="finishTerm"
    />
    <span role="status" data-testid="matches">{{ matchCount() }}</span>
    @if (found(); as found) {
      <button class="button" aria-label="Previous match" [disabled]="!found.length" (click)="step(-1)">
        <studio-icon name="previous" />
      </button>
      <button class="button" aria-label="Next match" [disabled]="!found.length" (click)="step(1)">
        <studio-icon name="next" />
      </button>
    }
    <ng-content />
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      gap: 4px;
      padding: 6px 12px;
      border-bottom: 1px solid var(--line);
    }
    rxg-tokenized-input {
      flex: 1 1 200px;
      min-width: 0;
    }
    span:not(:empty) {
      padding: 8px 6px 0;
      color: var(--text-soft);
      font-variant-numeric: tabular-nums;
      white-space: nowrap;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QueryBar {
  readonly graph = input.required<Graph>();
  /** Emits the id of a match when the camera moves to it. */
  readonly visited = output<Id>();

  protected readonly terms = signal<readonly Term[]>([]);
  protected readonly fields = FIELDS;
  protected readonly errorsOf = errorsOf;
  protected readonly suggest: RxgSuggest<Term> = (context) => suggestTerms(this.graph(), context);
  protected readonly finishTerm = (term: Term) => finishTerm(term, this.graph());
  protected readonly found = toSignal(
    toObservable(computed(() => [this.graph(), this.terms()] as const)).pipe(
      switchMap(([graph, terms]) =>
        matches(graph, terms).pipe(
          map((ids, emission) => {
            // Later answers follow edits, and must leave the camera alone.
            const namesOne =
              !emission && ids?.length === 1 && terms.length === 1 && terms[0].field === 'name';
            if (!namesOne) return ids;
            this.goTo(ids[0]);
            return undefined;
          }),
        ),
      ),
    ),
  );

  private readonly field = viewChild.required(RxgTokenizedInput);
  private readonly current = linkedSignal<unknown, Id | undefined>({
    source: this.terms,
    computation: () => undefined,
  });
  private readonly position = computed(() => this.found()?.indexOf(this.current() as Id) ?? -1);

  protected readonly matchCount = computed(() => {
    const count = this.found()?.length;
    if (count === undefined) return '';
    return this.position() < 0
      ? `${count.toLocaleString('en')} found`
      : `${this.position() + 1} of ${count.toLocaleString('en')}`;
  });

  constructor() {
    // The blocks that an isolation brings in are no matches, so the query would dim them.
    toObservable(this.graph)
      .pipe(
        switchMap((graph) => isolatorOf(graph).current$),
        filter(Boolean),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.terms.set([]));
    let wasHighlighted = false;
    effect((onCleanup) => {
      const [{ highlight }, blocks] = [this.graph(), this.found()];
      if (wasHighlighted && !blocks) highlight.clear();
      wasHighlighted = !!blocks;
      if (!blocks) return;
      const showMatches = () =>
        highlight.set({ blocks, connections: blocks.length > MAX_MATCHES_WITH_CONNECTIONS ? [] : undefined });
      showMatches();
      // Another highlight may take over for a while, and this one comes back after it.
      const subscription = highlight.lit$.subscribe((now) => now ?? showMatches());
      onCleanup(() => subscription.unsubscribe());
    });
  }

  protected step(by: number): void {
    const found = this.found() ?? [];
    this.visit(found.at((Math.max(this.position(), by < 0 ? 0 : -1) + by) % found.length) as Id);
  }

  /** Shows the one block that a name has found, and drops the query, which would dim its neighbours and narrow the next search. */
  private goTo(id: Id): void {
    const [graph, field] = [this.graph(), this.field()];
    this.visit(id);
    field.clear();
    field.closeSuggestions();
    graph.announce(`Found ${graph.blocks.get(id)?.name || id}`);
  }

  private visit(id: Id): void {
    const graph = this.graph();
    this.current.set(id);
    isolatorOf(graph).reveal([id]);
    graph.selection.select({ blocks: [id] });
    graph.camera.zoomTo([id], { maxScale: 1, duration: 300 });
    this.visited.emit(id);
  }
}
