import { execFileSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { root } from '../../.scripts/run.js';

const PROGRAM = `
  import { Graph } from 'rxgraph';
  import { exportSvg } from 'rxgraph/io';
  import { cardLook, tableLook } from 'rxgraph/looks';

  const place = { y: 0, width: 1, height: 1, autoSize: 'both' };
  const graph = new Graph({
    blocks: [
      { id: 't', name: 'orders', is: 'table', x: 0, ...place, anchors: [{ id: 'total', type: 'OUT' }] },
      { id: 'c', name: 'Send the invoice', is: 'card', x: 400, ...place },
    ],
    connections: [{ sourceBlockId: 't', sourceAnchorId: 'total', targetBlockId: 'c' }],
    settings: {
      looks: {
        table: tableLook(() => ({
          accent: 'teal',
          rows: [{ text: 'id', detail: 'uuid', key: true }, { text: 'total', detail: 'numeric', anchors: ['total'] }],
        })),
        card: cardLook(() => ({ subtitle: 'By email', badge: 2 })),
      },
    },
  });
  console.log(JSON.stringify({ svg: exportSvg(graph), table: graph.blocks.get('t') }));`;

test('with no DOM, looks size their blocks, place their ports and write their text as SVG', async () => {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: root },
    tsconfig: `${root}tsconfig.json`,
    bundle: true,
    platform: 'node',
    write: false,
  });
  const { svg, table } = JSON.parse(
    execFileSync(process.execPath, { input: outputFiles[0].text }).toString(),
  );
  expect([table.width, table.height, table.anchors[0].offset]).toEqual([160, 92, { x: 160, y: 77 }]);
  expect(Array.from(svg.matchAll(/>([^<]+)<\/text>/g), ([, text]) => text).join()).toBe(
    'orders,id,uuid,total,numeric,2,Send the invoice,By email',
  );
  expect(svg).toContain('fill="teal"');
  expect(svg).not.toContain('color-mix');
});
