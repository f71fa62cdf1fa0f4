import type { Step } from './run';

const isWork = (step: Step) => !step.isFrame && step.to !== undefined;

/** The chain that decided when the run ended: the step that ended last, the parent that it last waited for, and so on. */
export function criticalPath(steps: ReadonlyMap<string, Step>): Step[] {
  const parents = new Set([...steps.values()].flatMap((step) => (isWork(step) ? step.parents : [])));
  // Where clocks count whole seconds, a step can end with its parent.
  const later = (a: Step, b: Step) => (b.to ?? 0) - (a.to ?? 0) || +parents.has(a.id) - +parents.has(b.id);
  const path = new Set([...steps.values()].filter(isWork).sort(later).slice(0, 1));
  for (const step of path) {
    const [waitedFor] = workBefore(step, steps).sort(later);
    if (waitedFor) path.add(waitedFor);
  }
  return [...path].reverse();
}

/** Its parents, looking through those that did no work. */
function workBefore({ parents }: Step, steps: ReadonlyMap<string, Step>): Step[] {
  const found: Step[] = [];
  const ids = new Set(parents);
  for (const id of ids) {
    const parent = steps.get(id);
    if (parent && isWork(parent)) found.push(parent);
    else parent?.parents.forEach((further) => ids.add(further));
  }
  return found;
}
