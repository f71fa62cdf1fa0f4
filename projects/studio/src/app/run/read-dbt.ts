import { type Fields, fieldsOf, listOf, textOf, textsOf, timeOf } from './record-fields';
import type { Run, Step, StepStatus } from './run';

const STATUSES = new Map<unknown, StepStatus>([
  ...['success', 'pass', 'warn'].map((word) => [word, 'done'] as const),
  ...['error', 'fail', 'runtime error', 'partial success'].map((word) => [word, 'failed'] as const),
]);

/** dbt's `manifest.json` says what depends on what, and its `run_results.json` when each ran. One object may be both. */
export function readDbt(name: string, manifest: Fields | undefined, record: Fields | undefined): Run {
  const parents = new Map(Object.entries(fieldsOf(manifest?.['parent_map'])));
  const nodes = new Map(Object.entries(fieldsOf(manifest?.['nodes'])));
  const results = new Map(
    listOf(record?.['results'])
      .map(fieldsOf)
      .map((result) => [textOf(result['unique_id']), result]),
  );
  if (results.has(undefined)) throw new Error('one of its results has no unique_id.');

  const steps = [...new Set([...parents.keys(), ...results.keys()] as string[])].map((id): Step => {
    const [node, result] = [fieldsOf(nodes.get(id)), results.get(id)];
    const times = listOf(result?.['timing'])
      .map(fieldsOf)
      .flatMap((phase) =>
        [phase['started_at'], phase['completed_at']].flatMap((time) => timeOf(time, id) ?? []),
      );
    const [kind, project, ...rest] = id.split('.');
    return {
      id,
      name: textOf(node['name']) ?? (kind === 'source' ? rest.join('.') : rest[0]) ?? id,
      kind,
      // A hook runs before or after all the rest, and depends on none of it.
      isWrapper: kind === 'operation',
      lane: textOf(result?.['thread_id'])?.replace(/ \(worker\)$/, '') ?? 'main',
      parents: textsOf(parents.get(id)),
      status: record ? (STATUSES.get(result?.['status']) ?? 'skipped') : 'waiting',
      owner: textOf(fieldsOf(node['meta'])['owner']) ?? project,
      ...(times.length && { from: Math.min(...times), to: Math.max(...times) }),
    };
  });

  const [planned, ran] = [manifest, record].map((file) => fieldsOf(file?.['metadata'])['invocation_id']);
  const warnings = [
    !manifest && 'Open its manifest.json too, to see what depends on what.',
    !record && 'Open its run_results.json too, to see when each step ran.',
    !!planned &&
      !!ran &&
      planned !== ran &&
      'The manifest and the results are from different invocations of dbt.',
  ];
  return { name, steps, warnings: textsOf(warnings) };
}
