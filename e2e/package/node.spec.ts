import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { root } from '../../.scripts/run.js';

test('the built package runs in plain Node, events and all, and lets it exit', () => {
  const script = `
    import { Graph } from 'rxgraph';
    import { importGraph } from 'rxgraph/io';
    const graph = new Graph(await importGraph('{"nodes":[{"id":"a","type":"text","x":0,"y":0,"width":9,"height":9}]}'));
    graph.on('blocks-geometry-change').subscribe(({ detail }) => console.log(JSON.stringify(detail)));
    graph.blocks.update({ id: 'a', x: 50 });
    console.log(JSON.stringify(graph.hitTest({ x: 55, y: 5 })));
    await graph.whenSettled();
    console.log(typeof document);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: root,
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect(output.trim().split('\n')).toEqual([
    '[{"kind":"block","id":"a"}]',
    '{"blocks":[{"id":"a","x":50,"y":0,"width":9,"height":9}]}',
    'undefined',
  ]);
});

test('every export of the package names a file that is built and packed', () => {
  const { exports, files } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
  const paths = Object.values(exports).flatMap((entry) =>
    typeof entry === 'string' ? [] : Object.values(entry),
  );
  for (const path of paths) {
    expect(readFileSync(root + path, 'utf8')).toContain('export');
    expect(files.some((folder) => path.startsWith(`./${folder}/`))).toBe(true);
  }
});
