import type { Plugin } from '../content.js';

/** A page's theme and the direction of its text. */
export interface ThemeOptions {
  /** Becomes `data-theme` on the body. `light` and `dark` also add a `color-scheme` meta tag. */
  readonly theme: string;
  /** Becomes `dir` on `<html>`. With none, that attribute is left as it is. */
  readonly direction?: 'ltr' | 'rtl';
}

/** Sets `data-theme` on the body and `dir` on the page. `light` and `dark` also set the colour scheme, which a graph follows. */
export function createThemePlugin(): Plugin<ThemeOptions, 'theme'> {
  return {
    name: 'theme',
    apply: ({ options, renderContent: page }) => {
      if (!options) return;
      page.bodyContent.attributes['data-theme'] = options.theme;
      if (options.direction) page.htmlAttributes['dir'] = options.direction;
      if (/^(light|dark)$/.test(options.theme))
        page.meta.push({ name: 'color-scheme', content: options.theme });
    },
  };
}

/** Sets `window.__REMOTE_VERSIONS__`, by which a federated app knows which version of each remote to load. */
export function createRemoteVersionsPlugin(): Plugin<Readonly<Record<string, string>>, 'remoteVersions'> {
  return {
    name: 'remoteVersions',
    apply: ({ options, renderContent: page }) => {
      if (options) page.inlineScripts.push(`window.__REMOTE_VERSIONS__ = ${page.helpers.json(options)};`);
    },
  };
}
