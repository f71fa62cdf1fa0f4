import { expect, test } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { missingFromApi, reportsIn } from '../../.scripts/released-api.js';
import { root } from '../../.scripts/run.js';

const released = reportsIn(`${root}api/released`);

test('the check of the released API notices each kind of loss', () => {
  const losses = [
    ['rxgraph', 'export function wrapText(', 'function wrapText(', 'rxgraph: wrapText'],
    ['rxgraph', '    whenSettled(): Promise<void>;', '', 'rxgraph: Graph.whenSettled'],
    ['rxgraph', '    readonly fanOut: boolean;', '', 'rxgraph: Settings.fanOut'],
    ['rxgraph', "'drag-move':", "'drag-moved':", 'rxgraph: GraphEvents.drag-move'],
    ['rxgraph', " | 'edit-loop'", '', 'the value "edit-loop"'],
    ['rxgraph', 'group(name?: string)', 'group(name: string)', 'Commands.group: a call with 0 arguments'],
    ['rxgraph', 'readonly crosshair?: boolean;', '', '.crosshair'],
    ['rxgraph-angular', '"alias": "fit"', '"alias": "fits"', 'RxgGraph: input fit'],
    ['rxgraph-angular', '"dragEnd": "dragEnd"', '"dragEnd": "dragEnded"', 'RxgGraph: output dragEnd'],
    ['rxgraph-angular', '"rxg-rulers"', '"rxg-ruler"', 'RxgRulers: selector rxg-rulers'],
    ['rxgraph-layout', " | 'organic';", ';', 'the value "organic"'],
  ];
  const changed = { ...released };
  for (const [report, from, to] of losses) {
    expect(changed[`${report}.api.md`]).toContain(from);
    changed[`${report}.api.md`] = changed[`${report}.api.md`].replace(from, to);
  }
  delete changed['rxgraph-testing.api.md'];

  const missing = missingFromApi(released, changed).join('\n');
  for (const loss of losses) expect(missing).toContain(loss[3]);
  expect(missing).toContain('rxgraph/testing: testGraph');
});

test('it allows additions, and any change to a ɵ name', () => {
  const report = released['rxgraph.api.md']
    .replace('export function ɵclamp(', 'export function clamp(')
    .replace(
      '    whenSettled(): Promise<void>;',
      '    whenSettled(frames?: number): Promise<void>;\n    more: 1;',
    );
  expect(report).not.toBe(released['rxgraph.api.md']);
  expect(missingFromApi(released, { ...released, 'rxgraph.api.md': report })).toEqual([]);
});

test('the gateway still has each error code that it was released with', () => {
  const codes = JSON.parse(readFileSync(`${root}api/released/gateway-error-codes.json`, 'utf8'));
  const source = readdirSync(`${root}dist/rxgraph-server`, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(`${root}dist/rxgraph-server/${name}`, 'utf8'))
    .join('\n');
  expect(codes.filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});
