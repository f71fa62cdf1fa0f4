import express, { Router } from 'express';
import { randomBytes } from 'node:crypto';
import { createDefaultPlugins, createRenderFunction } from 'rxgraph-server';

const policyOf = (nonce: string) =>
  [
    "default-src 'none'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'`,
    `style-src 'nonce-${nonce}'`,
    "img-src 'self' blob:",
    "connect-src 'self'",
    "worker-src 'self'",
    "base-uri 'self'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    'trusted-types angular default',
  ].join('; ');

/** Serves the Studio that is built in `folder`, through the page shell and under a strict policy. */
export function studioPages(folder: string): Router {
  const render = createRenderFunction(createDefaultPlugins({ layout: { manifest: folder } }));
  return Router()
    .get(['/', '/index.html', '/examples', '/vanilla'], (_, res) => {
      const nonce = randomBytes(16).toString('base64');
      const page = render({
        title: 'rxgraph Studio',
        lang: 'en',
        base: '/',
        nonce,
        icon: { href: '/favicon.svg', type: 'image/svg+xml' },
        inlineStyleSheets: ['#root { display: contents }'],
        bodyContent: { root: '<studio-app></studio-app>' },
      });
      res.set({ 'content-security-policy': policyOf(nonce), 'cache-control': 'no-store' }).send(page);
    })
    .use(express.static(folder, { index: false }));
}
