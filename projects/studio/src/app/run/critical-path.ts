import type { Step } from './run';

const isFinishedTask = (step: Step) => !step.isWrapper && step.to !== undefined;

/** The chain that decided when the run ended: the step that ended last, the parent that it last waited for, and so on. */
export function criticalPath(steps: ReadonlyMap<string, Step>): Step[] {
  const parents = new Set([...steps.values()].flatMap((step) => (isFinishedTask(step) ? step.parents : [])));
  // With times in whole seconds, a step and its parent can end together. The child then counts as latestFirst.
  const latestFirst = (a: Step, b: Step) =>
    (b.to ?? 0) - (a.to ?? 0) || +parents.has(a.id) - +parents.has(b.id);
  const path = new Set([...steps.values()].filter(isFinishedTask).sort(latestFirst).slice(0, 1));
  for (const step of path) {
    const [waitedFor] = finishedParentsOf(step, steps).sort(latestFirst);
    if (waitedFor) path.add(waitedFor);
  }
  return [...path].reverse();
}

/** A step's parents. One that is a wrapper or never ended is replaced by its own parents. */
function finishedParentsOf({ parents }: Step, steps: ReadonlyMap<string, Step>): Step[] {
  const found: Step[] = [];
  const ids = new Set(parents);
  for (const id of ids) {
    const parent = steps.get(id);
    if (parent && isFinishedTask(parent)) found.push(parent);
    else parent?.parents.forEach((ancestor) => ids.add(ancestor));
  }
  return found;
}
