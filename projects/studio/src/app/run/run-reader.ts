import { readJson } from 'rxgraph/io';
import { readArgo } from './read-argo';
import { readDbt } from './read-dbt';
import { type Fields, fieldsOf, isFields, textOf } from './record-fields';
import type { Run } from './run';

/** `kubectl get` wraps workflows in a list, and YAML may hold several documents. */
function recordsIn(content: unknown): Fields[] {
  const list = fieldsOf(content)['items'] ?? content;
  return (Array.isArray(list) ? list : [content]).map(fieldsOf);
}

/** Reads records of runs. It remembers one of dbt's two files until the other comes. */
export class RunReader {
  private pendingDbt: { manifest?: Fields; record?: Fields } = {};

  /** Rejects with an error that names the files and the cause. */
  async read(files: readonly Pick<File, 'name' | 'arrayBuffer'>[]): Promise<Run> {
    const name = files.map((file) => file.name).join(' and ');
    try {
      const contents = await Promise.all(
        files.map(async (file) => recordsIn(await readJson(await file.arrayBuffer()))),
      );
      const run = await this.runOf(name, contents.flat());
      if (!run.steps.length) throw new Error('it has no steps.');
      return run;
    } catch (cause) {
      throw new Error(`Cannot open ${name}: ${cause instanceof Error ? cause.message : String(cause)}`, {
        cause,
      });
    }
  }

  private async runOf(name: string, contents: readonly Fields[]): Promise<Run> {
    const status = contents
      .map((file) => fieldsOf(file['status']))
      .find((one) => one['nodes'] ?? one['compressedNodes']);
    if (status && contents.length > 1)
      throw new Error('an Argo workflow is a run by itself. Open one run at a time.');
    if (status) return readArgo(name, status);

    if (contents.some((file) => textOf(file['apiVersion'])?.startsWith('argoproj.io')))
      throw new Error(
        'it is no record of a run, but a definition with no status. Save one with `argo get NAME -o yaml`.',
      );

    const given = {
      manifest: contents.find((file) => isFields(file['parent_map'])),
      record: contents.find((file) => Array.isArray(file['results'])),
    };
    if (!given.manifest && !given.record)
      throw new Error(
        "it is no record of a run. Give dbt's manifest.json and run_results.json, or an Argo workflow as JSON or YAML.",
      );
    const [manifest, record] = [
      given.manifest ?? this.pendingDbt.manifest,
      given.record ?? this.pendingDbt.record,
    ];
    const run = readDbt(name, manifest, record);
    this.pendingDbt = manifest && record ? {} : { manifest, record };
    return run;
  }
}
