import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from '../content.js';

/** Where a build is. */
export interface LayoutInitOptions {
  /** A webpack assets manifest; or an Angular build, as its folder or its `index.html`. */
  readonly manifest: string;
  /** Where its files are served; `/` by default. */
  readonly publicPath?: string;
}

/** Which entry point of a manifest to load, and what to put before its paths. An Angular build needs neither. */
export interface LayoutOptions {
  /**
   * A key of the manifest's `entrypoints`. Rendering throws if there is no such key. An Angular build ignores it.
   */
  readonly name?: string;
  /** Goes before `publicPath`, such as a CDN's origin. Files with an absolute path or URL get neither. */
  readonly prefix?: string;
}

interface Assets {
  readonly js?: readonly string[];
  readonly css?: readonly string[];
  readonly preloads?: readonly string[];
}

/** Adds the scripts and styles of a build. It is read once, when the first page is written. */
export function createLayoutPlugin({
  manifest,
  publicPath = '/',
}: LayoutInitOptions): Plugin<LayoutOptions, 'layout'> {
  let build: ReturnType<typeof readBuild> | undefined;
  return {
    name: 'layout',
    apply: ({ options, commonOptions: { nonce }, renderContent: page }) => {
      const { angular, entries } = (build ??= readBuild(manifest));
      if (!angular && !options) return;
      const assets = angular ?? entries?.get(options?.name ?? '');
      if (!assets)
        throw new Error(
          `${manifest} has no entry point "${options?.name}". It has: ${[...(entries?.keys() ?? [])].join(', ')}.`,
        );
      const base = `${(options?.prefix ?? '').replace(/\/$/, '')}${publicPath.replace(/\/?$/, '/')}`;
      const urls = (files: readonly string[] = []) =>
        files.map((file) => (/^([a-z]+:)?\//i.test(file) ? file : base + file));
      page.styleSheets.push(...urls(assets.css).map((href) => ({ href })));
      page.links.push(...urls(assets.preloads).map((href) => ({ href, rel: 'modulepreload' })));
      page.scripts.push(
        ...urls(assets.js).map((src) => (angular ? { src, type: 'module' } : { src, defer: true })),
      );
      // Angular looks for this, to put the nonce on the styles that it adds.
      if (angular && nonce)
        page.bodyContent.beforeRoot.push(
          `<div ${page.helpers.attrs({ hidden: true, ngCspNonce: nonce })}></div>`,
        );
    },
  };
}

function readBuild(path: string): { angular?: Assets; entries?: Map<string, Assets> } {
  const file = statSync(path).isDirectory() ? join(path, 'index.html') : path;
  const text = readFileSync(file, 'utf8');
  if (!file.endsWith('.html')) {
    const { entrypoints = {} } = JSON.parse(text) as {
      entrypoints?: Record<string, Assets & { assets?: Assets }>;
    };
    return {
      entries: new Map(Object.entries(entrypoints).map(([name, entry]) => [name, entry.assets ?? entry])),
    };
  }
  // The builder writes these tags itself, always with double quotes.
  const found = (tag: RegExp, attribute: RegExp) => [
    ...new Set(text.match(tag)?.flatMap((one) => attribute.exec(one)?.[1] ?? [])),
  ];
  const links = (rel: string) =>
    found(new RegExp(`<link\\b[^>]*\\brel="${rel}"[^>]*>`, 'g'), /\shref="([^"]+)"/);
  return {
    angular: {
      js: found(/<script\b[^>]*>/g, /\ssrc="([^"]+)"/),
      css: links('stylesheet'),
      preloads: links('modulepreload'),
    },
  };
}
