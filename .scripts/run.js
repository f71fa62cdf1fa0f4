import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the workspace with its output shown, and returns whether it succeeded. */
export function run(command, args, env = {}) {
  const options = { cwd: root, stdio: 'inherit', env: { ...process.env, ...env } };
  // npm and npx are batch files on Windows, which only a shell can start.
  return spawnSync(command, args, { ...options, shell: process.platform === 'win32' }).status === 0;
}

export function fail(message) {
  console.error(`\n${message}\n`);
  process.exit(1);
}
