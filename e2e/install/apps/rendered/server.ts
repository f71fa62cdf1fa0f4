// In place of the generated server, which needs Express.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';

const engine = new AngularNodeAppEngine({ allowedHosts: ['127.0.0.1'] });

export const reqHandler = createNodeRequestHandler(async (request, response) => {
  const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
  const file = await readFile(new URL(`../browser${pathname}`, import.meta.url)).catch(() => undefined);
  if (file) {
    if (pathname.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
    if (pathname.endsWith('.css')) response.setHeader('content-type', 'text/css');
    response.end(file);
    return;
  }
  const page = await engine.handle(request);
  await writeResponseToNodeResponse(page ?? new Response(null, { status: 404 }), response);
});

if (isMainModule(import.meta.url)) {
  const server = createServer(reqHandler);
  server.listen(0, '127.0.0.1', () =>
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
  );
}
