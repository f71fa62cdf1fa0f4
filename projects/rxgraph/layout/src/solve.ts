import { defer, map, type Observable, repeat, takeWhile, timer } from 'rxjs';
import { elkLayout } from './elk/elk-layout';
import { layered } from './layered/layered';
import { organic } from './organic/organic';
import type { Problem, Solution, Work } from './problem';
import { radial } from './tree/radial';
import { tree } from './tree/tree';

/** A solver's progress. The last report has the solution. */
export type SolverProgress = { readonly progress: number; readonly solution?: Solution };

const SOLVERS = { layered, organic, tree, radial };

/** Solves a problem on this thread, in slices of `sliceMs`. elkjs cannot be sliced, and runs in one go. */
export function solve(problem: Problem, sliceMs: number): Observable<SolverProgress> {
  if (problem.algorithm === 'layered' && problem.engine === 'elk')
    return defer(() => elkLayout(problem)).pipe(map((solution) => ({ progress: 1, solution })));
  return defer(() => inSlices(SOLVERS[problem.algorithm](problem), sliceMs));
}

export function solveAtOnce(problem: Problem): Solution {
  const work = SOLVERS[problem.algorithm](problem);
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

function inSlices(work: Work<Solution>, sliceMs: number): Observable<SolverProgress> {
  const slice = (): SolverProgress => {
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
