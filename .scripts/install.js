// Installs the dependencies if they are missing or older than the lock file.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, run } from './run.js';

const stamp = join(root, 'node_modules', '.lock-hash');
const hash = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hash) {
  console.log('Installing dependencies…');
  // No dependency needs its install script, and our own `prepare` would build the library for nothing.
  if (!run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'])) {
    fail(
      'The dependencies could not be installed. Check your connection to the npm registry and run `npm ci`.',
    );
  }
  writeFileSync(stamp, hash);
}
