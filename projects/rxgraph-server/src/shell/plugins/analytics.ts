import type { Plugin } from '../content.js';

/** A Google Analytics counter. */
export interface GoogleAnalyticsOptions {
  readonly counter: { readonly id: string };
  readonly useBeaconTransport?: boolean;
}

/** Adds Google's tag to the pages that give it a counter. */
export function createGoogleAnalyticsPlugin(): Plugin<GoogleAnalyticsOptions, 'googleAnalytics'> {
  return {
    name: 'googleAnalytics',
    apply: ({ options, renderContent: { helpers, bodyContent } }) => {
      if (!options) return;
      const { id } = options.counter;
      const settings = options.useBeaconTransport ? { transport_type: 'beacon' } : {};
      bodyContent.afterRoot.push(
        helpers.renderInlineScript(
          `window.gtag = function () { (window.dataLayer ??= []).push(arguments); }; gtag('js', new Date()); gtag('config', ${helpers.json(id)}, ${helpers.json(settings)});`,
        ),
        helpers.renderScript({
          src: `https://www.googletagmanager.com/gtag/js?id=${encodeURIComponent(id)}`,
          async: true,
        }),
      );
    },
  };
}

/** A Yandex Metrika counter. All but `id`, `nonce` and `encryptedExperiments` goes to its `init` as it is. */
export interface MetrikaCounter {
  readonly id: number;
  readonly defer?: boolean;
  readonly clickmap?: boolean;
  readonly trackLinks?: boolean;
  readonly accurateTrackBounce?: boolean | number;
  readonly webvisor?: boolean;
  /** In place of the page's. */
  readonly nonce?: string;
  readonly encryptedExperiments?: string;
  readonly triggerEvent?: boolean;
  readonly trackHash?: boolean;
  readonly ecommerce?: boolean | string;
  readonly type?: number;
  readonly userParams?: object;
}

/** One counter or several, and where Metrika's script is. */
export interface MetrikaOptions {
  readonly counter: MetrikaCounter | readonly MetrikaCounter[];
  readonly src?: string;
}

/** Adds Yandex Metrika to the pages that give it a counter. */
export function createYandexMetrikaPlugin(): Plugin<MetrikaOptions, 'yandexMetrika'> {
  return {
    name: 'yandexMetrika',
    apply: ({ options, commonOptions, renderContent: { helpers, bodyContent } }) => {
      if (!options) return;
      const { src = 'https://mc.yandex.ru/metrika/tag.js' } = options;
      const calls = [options.counter]
        .flat()
        .flatMap(({ id, nonce = commonOptions.nonce, encryptedExperiments, ...settings }) => [
          [id, 'init', { ...settings, nonce }],
          ...(encryptedExperiments ? [[id, 'experiments', encryptedExperiments]] : []),
        ]);
      // Its script takes the calls made so far from `ym.a`, and the time of the first from `ym.l`.
      const queue =
        'window.ym ??= Object.assign(function () { ym.a.push(arguments); }, { a: [], l: Date.now() });';
      bodyContent.afterRoot.push(
        helpers.renderInlineScript(`${queue} ${helpers.json(calls)}.forEach((call) => ym(...call));`),
        helpers.renderScript({ src, async: true }),
      );
    },
  };
}
