import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from '../content.js';
import { type Assets, readAngularIndex } from './angular-index.js';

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

interface EntryPoint {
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
      const urlOf = (file: string) => (/^([a-z]+:|\/)/i.test(file) ? file : base + file);
      page.styleSheets.push(...assets.styleSheets.map((sheet) => ({ ...sheet, href: urlOf(sheet.href) })));
      page.links.push(...assets.links.map((link) => ({ ...link, href: urlOf(link.href) })));
      page.scripts.push(...assets.scripts.map((script) => ({ ...script, src: urlOf(script.src) })));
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
  if (file.endsWith('.html')) return { angular: readAngularIndex(text, file) };
  const { entrypoints = {} } = JSON.parse(text) as {
    entrypoints?: Record<string, EntryPoint & { assets?: EntryPoint }>;
  };
  return {
    entries: new Map(
      Object.entries(entrypoints).map(([name, entry]) => [name, assetsOf(entry.assets ?? entry)]),
    ),
  };
}

function assetsOf({ js = [], css = [], preloads = [] }: EntryPoint): Assets {
  return {
    scripts: js.map((src) => ({ src, defer: true })),
    styleSheets: css.map((href) => ({ href })),
    links: preloads.map((href) => ({ href, rel: 'modulepreload' })),
  };
}
