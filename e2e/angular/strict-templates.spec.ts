import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../.scripts/run.js';

const APP = `
import { Component } from '@angular/core';
import type { Block, Connection, Group } from 'rxgraph';
import { RxGraphModule } from 'rxgraph/angular';

@Component({
  imports: [RxGraphModule],
  template: \`
    <rxg-graph>
      <ng-template rxgBlock [rxgBlockOf]="blocks" let-it>{{ it.meta?.owner }} {{ it.meta?.ofBlock }}</ng-template>
      <ng-template rxgGroup [rxgGroupOf]="groups" let-it>{{ it.meta?.team }} {{ it.meta?.ofGroup }}</ng-template>
      <ng-template rxgConnectionLabel [rxgConnectionLabelOf]="connections" let-it>
        {{ it.meta?.rows }} {{ it.meta?.ofConnection }}
      </ng-template>
    </rxg-graph>\`,
})
export class App {
  blocks: Block<{ owner: string }>[] = [];
  groups: Group<{ team: string }>[] = [];
  connections: Connection<{ rows: number }>[] = [];
}`;

test('under strictTemplates, the fields that meta lacks are errors, and those that it has are not', () => {
  const folder = join(root, '.cache/strict-templates');
  const types = (name) => [`../../dist/rxgraph/types/${name}.d.ts`];
  const paths = { rxgraph: types('rxgraph'), 'rxgraph/angular': types('rxgraph-angular') };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'app.ts'), APP);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: '../../tsconfig.json',
      compilerOptions: { paths },
      include: ['app.ts'],
      exclude: [],
    }),
  );

  const { stderr } = spawnSync('npx', ['ngc', '-p', join(folder, 'tsconfig.json'), '--noEmit'], {
    encoding: 'utf8',
  });

  expect(stderr.match(/(?<=Property ')\w+(?=' does not exist)/g)).toEqual([
    'ofBlock',
    'ofGroup',
    'ofConnection',
  ]);
});
