// Starts the example service, its gateway and the rooms, then Studio: in development, or with --built through the page shell.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { importTypeScript } from './import-typescript.js';
import { fail, root } from './run.js';

const { startExample } = await importTypeScript('projects/rxgraph-server/example/start.ts');

if (process.argv.includes('--built')) {
  const port = Number(process.env.PORT ?? 8080);
  const { url } = await startExample({ root, port, withStudio: true }).catch((error) =>
    fail(error.code === 'EADDRINUSE' ? `Port ${port} is taken. Set PORT to another.` : error.stack),
  );
  console.log(`Studio is on ${url}`);
} else {
  const { url } = await startExample({ root });
  const cli = join(root, 'node_modules/@angular/cli/bin/ng.js');
  const studio = spawn(process.execPath, [cli, 'serve', 'studio', ...process.argv.slice(2)], {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, GATEWAY_URL: url },
  });
  studio.on('exit', (code) => process.exit(code ?? 1));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => studio.kill(signal));
}
