import { type Fields, fieldsOf, textOf, textsOf, timeOf } from './record-fields';
import type { Run, Step, StepStatus } from './run';

const PHASES = new Map<unknown, StepStatus>([
  ['Succeeded', 'done'],
  ['Failed', 'failed'],
  ['Error', 'failed'],
  ['Running', 'running'],
  ['Skipped', 'skipped'],
  ['Omitted', 'skipped'],
]);
const WRAPPER_KINDS = ['DAG', 'Steps', 'StepGroup', 'TaskGroup', 'Retry'];

/** The `status` of an Argo workflow. */
export async function readArgo(name: string, status: Fields): Promise<Run> {
  const packed = textOf(status['compressedNodes']);
  const nodes = Object.entries(fieldsOf(status['nodes'] ?? (packed && (await unpacked(packed)))));
  const parents = new Map(nodes.map(([id]) => [id, [] as string[]]));
  for (const [id, node] of nodes)
    for (const child of textsOf(fieldsOf(node)['children'])) parents.get(child)?.push(id);

  const steps = nodes.map(([id, value]): Step => {
    const node = fieldsOf(value);
    const kind = textOf(node['type']) ?? 'Pod';
    const [from, to] = [timeOf(node['startedAt'], id), timeOf(node['finishedAt'], id)];
    if (from !== undefined && to !== undefined && to < from)
      throw new Error(`"${id}" finishes before it starts.`);
    const phase = PHASES.get(node['phase']) ?? 'waiting';
    return {
      id,
      name: textOf(node['displayName']) ?? textOf(node['name']) ?? id,
      kind,
      lane: kind,
      parents: parents.get(id) ?? [],
      status: phase,
      isWrapper: WRAPPER_KINDS.includes(kind),
      ...(from !== undefined &&
        phase !== 'waiting' && { from, to: phase === 'running' ? undefined : (to ?? from) }),
    };
  });
  return { name, steps };
}

/** A large workflow keeps its nodes as gzipped JSON in base64. */
function unpacked(base64: string): Promise<unknown> {
  const bytes = new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]);
  return new Response(bytes.stream().pipeThrough(new DecompressionStream('gzip'))).json();
}
