import type { Plugin } from '../content.js';

/** A Google Analytics counter. */
export interface GoogleAnalyticsOptions {
  /** The property to report to. `id` is its measurement id, such as `G-XXXXXXX`. */
  readonly counter: { readonly id: string };
  /** Configures the tag with `transport_type: 'beacon'`; off by default. */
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
  /** The counter's number in Metrika. */
  readonly id: number;
  /** Stops Metrika from sending a page view when the counter starts, for an app that sends its own. */
  readonly defer?: boolean;
  /** Whether Metrika collects data for its click map. */
  readonly clickmap?: boolean;
  /** Whether Metrika records clicks on outbound links. */
  readonly trackLinks?: boolean;
  /** Counts a visit as no bounce after this many milliseconds, or with `true` after Metrika's default. */
  readonly accurateTrackBounce?: boolean | number;
  /** Whether Metrika records sessions for replay. */
  readonly webvisor?: boolean;
  /** The nonce that is passed to the counter's `init`; by default the page's. */
  readonly nonce?: string;
  /** Sent in an `experiments` call after `init`. With none, there is no such call. */
  readonly encryptedExperiments?: string;
  /** Whether Metrika fires an event on the document when the counter is ready. */
  readonly triggerEvent?: boolean;
  /** Whether Metrika counts a change of the URL's hash as a page view. */
  readonly trackHash?: boolean;
  /** Collects e-commerce data from `window.dataLayer`, or from the global array with this name. */
  readonly ecommerce?: boolean | string;
  /** Metrika's counter type: 1 for the Yandex Advertising Network. */
  readonly type?: number;
  /** Attributes of the visitor, which Metrika is sent when the counter starts. */
  readonly userParams?: object;
}

/** One counter or several, and where Metrika's script is. */
export interface MetrikaOptions {
  /** The counters to start, in order. They share one copy of the script. */
  readonly counter: MetrikaCounter | readonly MetrikaCounter[];
  /** The URL of Metrika's script; `https://mc.yandex.ru/metrika/tag.js` by default. */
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
