import type { Block, Connection } from 'rxgraph';
import { OWNERS, type Task, taskBlock, type TaskKind, type TaskStatus } from '../blocks/task';
import { type Slice, SLICE_SIZE } from './slices';

const SPACING = { x: 320, y: 150 };
/** Blocks are laid out in pipelines of this many layers and rows, with a gap between pipelines. */
const PIPELINE = { columns: 12, rows: 10 };
const STATUSES: readonly TaskStatus[] = [
  'done',
  'done',
  'done',
  'done',
  'running',
  'waiting',
  'waiting',
  'failed',
];
const VERBS: Readonly<Record<TaskKind, string>> = {
  source: 'Read',
  transform: 'Shape',
  check: 'Verify',
  output: 'Write',
};

/** `count` made-up tasks in a grid of small pipelines. The same count gives the same graph. */
export function* generatedSample(count: number): Generator<Slice> {
  let seed = 7;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const tasks = new Map<string, Task>();
  const taskOf = (kind: TaskKind, status: TaskStatus) => {
    const [owner, duration] = [OWNERS[random(OWNERS.length)], 500 * (1 + random(20))];
    const key = `${kind} ${status} ${owner} ${duration}`;
    if (!tasks.has(key)) tasks.set(key, { kind, status, detail: 'generated', retries: 1, owner, duration });
    return tasks.get(key) as Task;
  };

  const { columns, rows } = PIPELINE;
  const across = Math.ceil(Math.sqrt(count / (columns * rows) / 1.4));
  const blocks: Block[] = [];
  const connections: Connection[] = [];
  let links = 0;
  const link = (source: number, target: number) =>
    connections.push({
      id: links++,
      sourceBlockId: `t${source}`,
      sourceAnchorId: 'out',
      targetBlockId: `t${target}`,
      targetAnchorId: 'in',
    });

  for (let i = 0; i < count; i++) {
    if (blocks.length === SLICE_SIZE)
      yield { blocks: blocks.splice(0), connections: connections.splice(0), progress: i / count };
    const pipeline = Math.floor(i / (columns * rows));
    const [column, row] = [Math.floor(i / rows) % columns, i % rows];
    const isLast = column === columns - 1 || i >= count - rows;
    const kind = column === 0 ? 'source' : isLast ? 'output' : random(7) ? 'transform' : 'check';
    const x = ((pipeline % across) * (columns + 1.5) + column) * SPACING.x;
    const y = (Math.floor(pipeline / across) * (rows + 3) + row) * SPACING.y;
    blocks.push(
      taskBlock(`t${i}`, `${VERBS[kind]} ${i + 1}`, x, y, taskOf(kind, STATUSES[random(STATUSES.length)])),
    );
    if (column === 0) continue;
    link(i - rows, i);
    const step = random(2) ? 1 : -1;
    const neighbour = i - rows + step;
    if (random(5) < 3 && row + step >= 0 && row + step < rows && neighbour < count - rows) link(neighbour, i);
  }
  yield { blocks, connections, progress: 1 };
}
