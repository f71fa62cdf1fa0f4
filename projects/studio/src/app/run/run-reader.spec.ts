import { looksLikeRun } from './looks-like-run';
import { RunReader } from './run-reader';

describe('an Argo workflow as YAML', () => {
  const definition = 'apiVersion: argoproj.io/v1alpha1\nkind: Workflow\n';
  const workflow = `${definition}status:
  nodes:
    wf:
      type: DAG
      phase: Succeeded
      children:
      - wf-1
    wf-1:
      displayName: train
      phase: Failed
      startedAt: 2024-01-02T03:04:05Z
      finishedAt: "2024-01-02T03:04:15Z"
`;
  const asItem = (text) => `- ${text.trim().replaceAll('\n', '\n  ')}\n`;
  const listOf = (...items) => `apiVersion: v1\nitems:\n${items.map(asItem).join('')}kind: List\n`;
  const fileOf = (text) => new File([text], 'run.yaml');
  const read = (text) => new RunReader().read([fileOf(text)]);

  for (const [how, text] of Object.entries({ alone: workflow, 'in a list': listOf(workflow) })) {
    it(`is known for a run and read, ${how}`, async () => {
      const { name, parents, status, from, to } = (await read(text)).steps[1];
      expect([await looksLikeRun(fileOf(text)), name, parents, status, to - from]).toEqual([
        true,
        'train',
        ['wf'],
        'failed',
        10_000,
      ]);
    });
  }

  it('is refused if it has not run, or is one of several', async () => {
    await expectAsync(read(definition)).toBeRejectedWithError(/no status/);
    await expectAsync(read(listOf(workflow, workflow))).toBeRejectedWithError(/one run at a time/);
  });
});
