import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import type { CrossOrigin, Link, Script, Stylesheet } from '../content.js';

type Element = DefaultTreeAdapterTypes.Element;

/** The files that a page loads, with their URLs as the build wrote them. */
export interface Assets {
  readonly scripts: Script[];
  readonly styleSheets: Stylesheet[];
  readonly links: Link[];
}

/** With `autoCsp`, an inline script loads the others from a list of `[src, type, async, defer]`. */
const LOADER = /\bscripts = \[\[.*createElement\('script'\)/s;
const LOADER_ENTRY = /\['((?:[^'\\]|\\.)*)', '([^']*)', (true|false), (true|false)\]/g;

/** The scripts, style sheets and preloads in the `index.html` of an Angular build. */
export function readAngularIndex(html: string, file: string): Assets {
  const assets: Assets = { scripts: [], styleSheets: [], links: [] };
  // The parser takes what is in a comment, a <template> or a <noscript> for no element of the page.
  for (const element of elementsIn(parse(html))) {
    const attributes = new Map(element.attrs.map(({ name, value }) => [name, value]));
    const [src, href] = [attributes.get('src'), attributes.get('href')];
    const rel = attributes.get('rel')?.toLowerCase();
    const fetching = {
      integrity: attributes.get('integrity'),
      crossOrigin: attributes.get('crossorigin') as CrossOrigin | undefined,
    };
    // No browser that runs Angular runs a `nomodule` script.
    if (element.tagName === 'script' && !attributes.has('nomodule')) {
      const timing = { async: attributes.has('async'), defer: attributes.has('defer') };
      if (src) assets.scripts.push({ src, type: attributes.get('type'), ...timing, ...fetching });
      else assets.scripts.push(...loadedBy(element, file));
    } else if (element.tagName === 'link' && href) {
      if (rel === 'stylesheet') assets.styleSheets.push({ href, media: mediaOf(attributes), ...fetching });
      if (rel === 'modulepreload') assets.links.push({ href, rel, ...fetching });
    }
  }
  if (!assets.scripts.length)
    throw new Error(`${file} loads no scripts. Give the folder of a build, such as dist/app/browser.`);
  return assets;
}

function* elementsIn(parent: DefaultTreeAdapterTypes.ParentNode): Generator<Element> {
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue;
    yield node;
    yield* elementsIn(node);
  }
}

function loadedBy(script: Element, file: string): Script[] {
  const code = script.childNodes.map((node) => ('value' in node ? node.value : '')).join('');
  if (!LOADER.test(code)) return [];
  const scripts = [...code.matchAll(LOADER_ENTRY)].map(([, src, type, async, defer]) => ({
    src: src.replace(/\\(.)/g, '$1'),
    type: type || undefined,
    async: async === 'true',
    defer: defer === 'true',
  }));
  if (scripts.length) return scripts;
  throw new Error(`${file} has a script loader of a kind that is not known. Build without autoCsp.`);
}

/**
 * A build that inlines critical CSS loads each sheet as `print`, and switches to the real media once it has loaded.
 * The shell has neither that CSS nor that code, so it needs the real media from the start.
 */
function mediaOf(attributes: ReadonlyMap<string, string>): string | undefined {
  const onLoad = /^this\.media=["'](.*)["'];?$/.exec(attributes.get('onload') ?? '')?.[1];
  const media = attributes.get('ngcspmedia') ?? onLoad ?? attributes.get('media');
  return media === 'all' ? undefined : media;
}
