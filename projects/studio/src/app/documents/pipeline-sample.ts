import type { Block, Connection, Entities } from 'rxgraph';
import { OWNERS, taskBlock, type TaskKind, type TaskStatus } from '../blocks/task';

type Row = readonly [
  id: string,
  name: string,
  column: number,
  row: number,
  TaskKind,
  TaskStatus,
  detail: string,
  group?: string,
];

const TASKS: readonly Row[] = [
  ['orders', 'Orders', 0, 0, 'source', 'done', 'postgres: shop.orders', 'ingest'],
  ['customers', 'Customers', 0, 1, 'source', 'done', 'postgres: crm.accounts', 'ingest'],
  ['clicks', 'Clickstream', 0, 2.3, 'source', 'running', 'kafka: web.events', 'ingest'],
  ['join', 'Enrich orders', 1, 0.5, 'transform', 'done', 'join on customer_id', 'model'],
  ['sessions', 'Build sessions', 1, 2.3, 'transform', 'running', 'gap > 30 minutes', 'model'],
  ['quality', 'Validate totals', 2, 0.5, 'check', 'failed', 'sum(lines) = total', 'model'],
  ['funnel', 'Score funnel', 2, 2.3, 'transform', 'waiting', 'visit → cart → order', 'model'],
  ['quarantine', 'Quarantine', 3, 0, 'output', 'done', 's3: rejected/orders', 'publish'],
  ['revenue', 'Revenue report', 3, 1.15, 'output', 'waiting', 'daily at 06:00', 'publish'],
  ['features', 'Feature store', 3, 2.3, 'output', 'waiting', 'redis: features.v2', 'publish'],
];

const link = (source: string, target: string, more?: Partial<Connection>): Connection => ({
  sourceBlockId: source,
  sourceAnchorId: 'out',
  targetBlockId: target,
  targetAnchorId: 'in',
  ...more,
});

/** A made-up nightly data pipeline. */
export function pipelineSample(): Entities {
  const blocks = TASKS.map(([id, name, column, row, kind, status, detail, group], i): Block => {
    const x = [0, 304, 576, 904][column];
    const [owner, duration] = [OWNERS[column ? 1 + (i % 2) : 0], 1500 + ((i * 3700) % 9000)];
    const task = { kind, status, detail, retries: 2, owner, duration, tags: ['nightly'] };
    return { ...taskBlock(id, name, x, Math.round(row * 144), task), group };
  });
  return {
    blocks,
    connections: [
      link('orders', 'join'),
      link('customers', 'join'),
      link('clicks', 'sessions'),
      link('join', 'quality'),
      link('sessions', 'funnel'),
      link('join', 'funnel'),
      link('quality', 'quarantine', { label: 'rejected', dashed: true, style: { stroke: '#e5484d' } }),
      link('quality', 'revenue', { label: 'valid' }),
      link('funnel', 'features'),
    ],
    groups: [
      { id: 'ingest', name: 'Ingest' },
      { id: 'model', name: 'Model' },
      { id: 'publish', name: 'Publish' },
    ],
  };
}
