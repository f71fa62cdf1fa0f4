import { GraphError } from 'rxgraph';
import { catchError, defer, map, type Observable, repeat, takeWhile, throwError, timer } from 'rxjs';
import { layered } from './layered/layered';
import { organic } from './organic/organic';
import type { Problem, Solution, Work } from './problem';

/** How far a solver is, and at last its result. */
export type Report = { readonly progress: number; readonly solution?: Solution };

/** Solves a problem on this thread, in slices of `sliceMs`. elkjs cannot be sliced, and runs in one go. */
export function solve(problem: Problem, sliceMs: number): Observable<Report> {
  const organic$ = defer(() => inSlices(organic(problem), sliceMs));
  if (problem.algorithm === 'organic') return organic$;
  return defer(() => layered(problem)).pipe(
    map((solution) => ({ progress: 1, solution })),
    catchError((error: unknown) =>
      problem.isGuess && error instanceof GraphError ? organic$ : throwError(() => error),
    ),
  );
}

function inSlices(work: Work<Solution>, sliceMs: number): Observable<Report> {
  const slice = (): Report => {
    const end = performance.now() + sliceMs;
    for (;;) {
      const step = work.next();
      if (step.done) return { progress: 1, solution: step.value };
      if (performance.now() >= end) return { progress: step.value };
    }
  };
  return timer(0).pipe(
    map(slice),
    repeat(),
    takeWhile(({ solution }) => !solution, true),
  );
}
