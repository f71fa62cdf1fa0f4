import { spawn } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { manifest } from '../../../.scripts/package.js';
import { root } from '../../../.scripts/run.js';
import { Folder } from './folder';

const ANGULAR =
  'build cdk cli common compiler compiler-cli core forms platform-browser platform-server router ssr';
const PACKAGES = [
  ...ANGULAR.split(' ').map((name) => `@angular/${name}`),
  '@types/node',
  'rxjs',
  'typescript',
];

/** A workspace made by `ng new`, with no application yet. */
export class AngularWorkspace extends Folder {
  constructor(...tarballs: string[]) {
    super('angular');
    // The versions are those of our lock file: they are in the npm cache, and the same on every run.
    const dependencies = Object.fromEntries(PACKAGES.map((name) => [name, manifest.devDependencies[name]]));
    this.write('package.json', JSON.stringify({ name: 'workspace', private: true, dependencies }));
    copyFileSync(join(root, 'package-lock.json'), this.path('package-lock.json'));
    this.run('npm', 'install', '--ignore-scripts', ...tarballs);

    // `ng new` comes second because our own CLI, being inside a workspace, refuses it.
    const installed = this.read('package.json');
    rmSync(this.path('package.json'));
    this.ng(
      'new',
      'workspace',
      '--directory=.',
      '--no-create-application',
      '--skip-git',
      '--skip-install',
      '--defaults',
    );
    this.write('package.json', installed);
  }

  ng(...args: string[]): string {
    return this.run('node', 'node_modules/@angular/cli/bin/ng.js', ...args);
  }

  generate(name: string, ...flags: string[]): void {
    this.ng(
      'generate',
      'application',
      name,
      '--skip-package-json',
      '--skip-install',
      '--skip-tests',
      ...flags,
    );
  }

  /** Runs a server that prints its address as its first line. `errors` is what it has written to stderr. */
  async start(file: string) {
    const child = spawn('node', [this.path(file)]);
    const server = { url: '', errors: '', stop: () => child.kill() };
    child.stderr.on('data', (text) => (server.errors += text));
    server.url = await new Promise((resolve, reject) => {
      createInterface(child.stdout).once('line', resolve);
      child.once('close', () => reject(new Error(`The server stopped:\n${server.errors}`)));
    });
    return server;
  }
}
