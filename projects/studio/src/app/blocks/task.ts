import type { Anchor, Block } from 'rxgraph';

export const TASK_KINDS = {
  source: { title: 'Source', colour: '#1a9db5' },
  transform: { title: 'Transform', colour: '#7c66ee' },
  check: { title: 'Check', colour: '#d98a12' },
  output: { title: 'Output', colour: '#27a262' },
};
export const STATUS_COLOURS = { done: '#27a262', running: '#3f78f5', failed: '#e5484d', waiting: '#8b96ad' };

export type TaskKind = keyof typeof TASK_KINDS;
export type TaskStatus = keyof typeof STATUS_COLOURS;

/** The `meta` of a block whose `is` is `task`. */
export interface Task {
  readonly kind: TaskKind;
  readonly status: TaskStatus;
  readonly detail: string;
  readonly retries: number;
  readonly owner?: string;
  readonly tags?: readonly string[];
  /** The time at which it starts each day, as `HH:MM`. */
  readonly startsAt?: string;
  /** How long its last run took, in milliseconds. */
  readonly duration?: number;
}

/** Made-up teams. */
export const OWNERS = ['Data platform', 'Finance', 'Growth', 'Supply chain'];

export const TASK_SIZE = { width: 208, height: 112 };

const IN: Anchor = { id: 'in', type: 'IN' };
const OUT: Anchor = { id: 'out', type: 'OUT' };
const ANCHORS = { source: [OUT], transform: [IN, OUT], check: [IN, OUT], output: [IN] };

/** A card ignores these. They colour a task from afar, in the minimap, and once it is given a shape. */
export const TASK_STYLES = new Map(
  Object.entries(TASK_KINDS).map(([kind, { colour }]) => [kind, { stroke: colour, fill: `${colour}1f` }]),
);

export function taskBlock(id: string, name: string, x: number, y: number, task: Task): Block<Task> {
  return {
    id,
    name,
    is: 'task',
    x,
    y,
    ...TASK_SIZE,
    anchors: ANCHORS[task.kind],
    style: TASK_STYLES.get(task.kind),
    meta: task,
  };
}

/** Any block of an imported file may have `is: 'task'`, so each field is validated. */
export function taskOf({ meta }: Pick<Block, 'meta'>): Task {
  const { kind, status, detail, retries, owner, tags, startsAt } = (meta ?? {}) as Partial<Task>;
  return {
    kind: kind && Object.hasOwn(TASK_KINDS, kind) ? kind : 'transform',
    status: status && Object.hasOwn(STATUS_COLOURS, status) ? status : 'waiting',
    detail: typeof detail === 'string' ? detail : '',
    retries: typeof retries === 'number' ? retries : 0,
    owner: typeof owner === 'string' ? owner : undefined,
    tags: Array.isArray(tags) && tags.every((tag) => typeof tag === 'string') ? tags : undefined,
    startsAt:
      typeof startsAt === 'string' && /^([01]\d|2[0-3]):[0-5]\d$/.test(startsAt) ? startsAt : undefined,
  };
}
