import { createGoogleAnalyticsPlugin, createYandexMetrikaPlugin } from './analytics.js';
import { createLayoutPlugin, type LayoutInitOptions } from './layout.js';
import { createRemoteVersionsPlugin, createThemePlugin } from './page.js';

/** All the plugins. But for an Angular build, each does nothing until a page gives it options. */
export function createDefaultPlugins({ layout }: { readonly layout?: LayoutInitOptions } = {}) {
  const plugins = [
    createThemePlugin(),
    createRemoteVersionsPlugin(),
    createGoogleAnalyticsPlugin(),
    createYandexMetrikaPlugin(),
  ];
  return [...(layout ? [createLayoutPlugin(layout)] : []), ...plugins];
}
