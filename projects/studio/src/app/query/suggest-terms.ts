import type { Graph } from 'rxgraph';
import type { RxgSuggestionContext, RxgSuggestions } from 'rxgraph-ui';
import { defer, forkJoin, map, type Observable, of } from 'rxjs';
import { scan } from './scan';
import { suggestNames } from './suggest-names';
import { valuesOf, fieldsOf, OPERATORS, type Term } from './terms';

/** More different values than this are of no use in a list; typing narrows them. */
const MAX_VALUES = 200;

/** The fields that the graph's blocks have, and the values that they have in them, the commonest first. Bare text also gets names. */
export function suggestTerms(
  graph: Graph,
  { key, value, token }: RxgSuggestionContext<Term>,
): Observable<RxgSuggestions<Term>> {
  const typed = value.trim().toLowerCase();
  if (key === 'operator') {
    return of({
      items: Object.entries(OPERATORS).map(([operator, meta]) => ({
        label: operator,
        meta,
        value: { operator },
        preselected: operator === typed,
      })),
    });
  }
  if (key === 'value' && /[<>]/.test(token.operator))
    return of({ items: [], hint: 'A number, or a time such as 5s or 2m' });

  const counted$ = defer(() => {
    const counts = new Map<string, number>();
    const count = (label: string) => {
      const known = counts.get(label);
      if (known || (counts.size < MAX_VALUES && label.toLowerCase().includes(typed)))
        counts.set(label, (known ?? 0) + 1);
    };
    const found = () => ({
      items: [...counts]
        .sort((a, b) => b[1] - a[1])
        .map(([label, blocks]) => ({
          label,
          meta: blocks.toLocaleString('en'),
          value: { [key]: label },
        })),
    });
    return scan(
      graph.blocks.all(),
      (block) => {
        if (key === 'value') for (const actual of valuesOf(block, token.field.trim())) count(String(actual));
        else for (const field of fieldsOf(block)) if (valuesOf(block, field).length) count(field);
      },
      found,
    );
  });
  if (key === 'value') return counted$;
  return forkJoin([counted$, suggestNames(graph, token.operator ? '' : typed)]).pipe(
    map(([{ items }, names]) => ({
      items: [
        // Enter completes a field only where it cannot mean a search for names.
        ...items.map((item) => ({
          ...item,
          preselected: !!typed && (!names.length || item.label.toLowerCase() === typed),
        })),
        ...names,
      ],
    })),
  );
}
