import { build } from 'esbuild';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { root, run } from '../../.scripts/run.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const HARNESS = `<!doctype html><html lang="en"><title>Harness</title>
  <body style="margin: 0; font-family: sans-serif"><div id="host" style="width: 800px; height: 600px; margin: 30px 40px"></div>
  <script src="/harness.js"></script>`;

/** Builds everything, and serves Studio and an empty page with the core in it. `SKIP_BUILD=1` reuses `dist/`. */
export default async function serve() {
  if (!process.env.SKIP_BUILD && !run('npm', ['run', 'build'])) throw new Error('The build failed.');
  const harness = await build({
    entryPoints: [join(root, 'e2e/support/harness.ts')],
    bundle: true,
    external: ['elkjs'],
    write: false,
  });
  const fixed = new Map([
    ['/harness.html', HARNESS],
    ['/harness.js', harness.outputFiles[0].text],
  ]);

  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const asked = join(root, 'dist/studio', pathname);
    const file = existsSync(asked) && statSync(asked).isFile() ? asked : join(root, 'dist/studio/index.html');
    response.setHeader('content-type', TYPES[extname(fixed.has(pathname) ? pathname : file)] ?? 'text/plain');
    response.end(fixed.get(pathname) ?? readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  process.env.PLAYWRIGHT_TEST_BASE_URL = `http://127.0.0.1:${server.address().port}`;
  return () => server.close().closeAllConnections();
}
