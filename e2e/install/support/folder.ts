import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { root } from '../../../.scripts/run.js';

const env = {
  ...process.env,
  // `npm run` puts the workspace's tools on the PATH, and a user has none of them.
  PATH: process.env['PATH']!.split(delimiter)
    .filter((entry) => !entry.includes(join('node_modules', '.bin')))
    .join(delimiter),
  FORCE_COLOR: '0',
  NG_CLI_ANALYTICS: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** A new temporary folder, worked in as a user would from a terminal. */
export class Folder {
  private readonly base: string;

  constructor(name: string) {
    this.base = mkdtempSync(join(process.env['INSTALL_FOLDER']!, `${name}-`));
  }

  path(...parts: string[]): string {
    return join(this.base, ...parts);
  }

  /** Returns all that the command printed, and throws that if it fails. */
  run(command: string, ...args: string[]): string {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.base,
      env,
      encoding: 'utf8',
      timeout: 540_000,
    });
    const output = `${stdout}${stderr}`;
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`, { cause: error });
    return output;
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
  }

  /** Lays one of `apps/` over a subfolder. */
  copyApp(app: string, to: string): void {
    cpSync(join(root, 'e2e/install/apps', app), this.path(to), { recursive: true });
  }

  /** A hash of each file under a subfolder, by its path. */
  hashes(under: string): Record<string, string> {
    const files = readdirSync(this.path(under), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    return Object.fromEntries(
      files.map((file) => [
        relative(this.path(under), file),
        createHash('sha256').update(readFileSync(file)).digest('hex'),
      ]),
    );
  }
}
