import { expect } from '@playwright/test';
import { dirname } from 'node:path';
import { runInNewContext } from 'node:vm';
import {
  createDefaultPlugins,
  createRenderFunction,
  generateRenderContent,
  renderBodyContent,
  renderHeadContent,
} from '../public-api.js';
import { test } from '../services.fixture.js';

const MARKUP = `</script></title><!--"'><b id="x">&amp;`;
const ALL_OPTIONS = {
  theme: { theme: 'dark', direction: 'rtl' },
  remoteVersions: { editor: '1.2.0' },
  googleAnalytics: { counter: { id: 'G-1' }, useBeaconTransport: true },
  yandexMetrika: { counter: [{ id: 1, webvisor: true }, { id: 2 }] },
};

/** What the inline scripts of a page leave on `window`, as JSON. */
function globalsOf(page) {
  const window = {};
  window.window = window;
  for (const [, code] of page.matchAll(/<script[^>]*>(.*?)<\/script>/gs)) runInNewContext(code, window);
  const { __DATA__, __REMOTE_VERSIONS__, dataLayer, ym } = window;
  return JSON.stringify({
    __DATA__,
    __REMOTE_VERSIONS__,
    dataLayer: dataLayer?.map((call) => [...call]),
    ym: ym?.a.map((call) => [...call]),
  });
}

test('a page needs only a title, and has each part in its place', () => {
  expect(createRenderFunction()({ title: 'A' })).toMatch(
    /^<!doctype html>.*<title>A<\/title>.*"viewport".*"\/favicon.png".*<div id="root"><\/div>/s,
  );
  const page = createRenderFunction()({
    title: 'A',
    lang: 'fr',
    meta: [{ name: 'og:title', content: 'B' }],
    styleSheets: [{ href: 'a.css' }],
    scripts: [{ src: 'a.js', defer: true }],
    bodyContent: {
      className: 'wide',
      attributes: { class: 'dark' },
      beforeRoot: '<i>1</i>',
      root: '<i>2</i>',
      afterRoot: '<i>3</i>',
    },
  });
  expect(page).toMatch(
    /<html lang="fr">.*property="og:title".*a.js" rel="preload".*a.css.*<body class="dark wide">.*1<\/i>.*2<\/i>.*src="a.js" defer.*3<\/i>/s,
  );
});

test('title, attributes, data and options stay text whatever they hold', () => {
  const data = JSON.parse(`{"__proto__": {"a": 1}, "text": ${JSON.stringify(`${MARKUP}\u2028`)}}`);
  const page = createRenderFunction(createDefaultPlugins())({
    ...Object.fromEntries(['title', 'lang', 'nonce', 'base'].map((name) => [name, MARKUP])),
    data,
    icon: { href: MARKUP },
    meta: [{ name: MARKUP, content: MARKUP }],
    scripts: [{ src: MARKUP }],
    bodyContent: { className: MARKUP },
    pluginsOptions: {
      theme: { theme: MARKUP },
      remoteVersions: { a: MARKUP },
      googleAnalytics: { counter: { id: MARKUP } },
    },
  });
  expect(page).not.toMatch(/<b |<!--|<\/script><\/title>/);
  expect(globalsOf(page)).toContain(`"__DATA__":${JSON.stringify(data)}`);
  expect(() => createRenderFunction()({ title: '', htmlAttributes: { 'a b': 1 } })).toThrow(
    'no name for an attribute',
  );
});

test('inline code cannot end its own tag', () => {
  const page = createRenderFunction()({
    title: '',
    inlineScripts: ['window.__DATA__ = "</script>"'],
    inlineStyleSheets: ['a::after { content: "</style>" }'],
  });
  expect(globalsOf(page)).toBe('{"__DATA__":"</script>"}');
  expect(page.match(/<\/style/g)).toHaveLength(1);
});

test('the nonce is on every script, style and preload, those of plugins too', () => {
  const page = createRenderFunction(createDefaultPlugins())({
    title: '',
    nonce: 'n0',
    data: 1,
    scripts: [{ src: 'a.js' }, { src: 'b.js', type: 'module' }],
    styleSheets: [{ href: 'a.css' }],
    inlineStyleSheets: ['a {}'],
    pluginsOptions: ALL_OPTIONS,
  });
  const tags = page.match(/<(script|style|link(?![^>]*"icon"))[^>]*>/g);
  expect(tags).toHaveLength(12);
  expect(tags.filter((tag) => !tag.includes('nonce="n0"'))).toEqual([]);
});

test('the default plugins do nothing until they get options', () => {
  const render = createRenderFunction(createDefaultPlugins());
  expect(render({ title: 'A' })).toBe(createRenderFunction()({ title: 'A' }));
  const page = render({ title: 'A', pluginsOptions: ALL_OPTIONS });
  expect(page).toMatch(/<html dir="rtl">.*"color-scheme" content="dark".*<body data-theme="dark">/s);
  expect(JSON.parse(globalsOf(page))).toEqual({
    __REMOTE_VERSIONS__: { editor: '1.2.0' },
    dataLayer: [
      ['js', expect.any(String)],
      ['config', 'G-1', { transport_type: 'beacon' }],
    ],
    ym: [
      [1, 'init', { webvisor: true }],
      [2, 'init', {}],
    ],
  });
});

test('assets come from a manifest, or from an Angular build', ({ world }) => {
  const manifest = world.file(
    'assets.json',
    JSON.stringify({ entrypoints: { app: { assets: { js: ['a.js'], css: ['a.css'] } } } }),
  );
  const render = createRenderFunction(createDefaultPlugins({ layout: { manifest, publicPath: '/build' } }));
  expect(render({ title: '', pluginsOptions: { layout: { name: 'app' } } })).toMatch(
    /href="\/build\/a.css".*src="\/build\/a.js" defer/s,
  );
  expect(() => render({ title: '', pluginsOptions: { layout: { name: 'ap' } } })).toThrow('It has: app.');

  const sheet = '<link rel="stylesheet" href="s.css">';
  const index = world.file(
    'index.html',
    `${sheet}<noscript>${sheet}</noscript><link rel="modulepreload" href="c.js"><script src="m.js" type="module"></script>`,
  );
  const page = createRenderFunction(createDefaultPlugins({ layout: { manifest: dirname(index) } }))({
    title: '',
    nonce: 'n0',
  });
  expect(page.match(/"\/\w\.\w+"/g)).toEqual(['"/m.js"', '"/c.js"', '"/s.css"', '"/m.js"']);
  expect(page).toContain('ngCspNonce="n0"');
});

test("the parts make the whole, and a plugin of one's own leaves the parameters as they were", () => {
  const plugin = {
    name: 'more',
    apply: ({ options, renderContent }) => renderContent.scripts.push({ src: options }),
  };
  const params = { title: 'A', scripts: [], pluginsOptions: { more: 'more.js' } };
  const content = generateRenderContent([plugin], params);
  expect(renderBodyContent(content)).toContain('more.js');
  for (const part of [renderHeadContent, renderBodyContent])
    expect(createRenderFunction([plugin])(params)).toContain(part(content));
  expect(params.scripts).toEqual([]);
});

test('integrity reaches a script and its preload, and options for no plugin are refused', () => {
  const render = createRenderFunction(createDefaultPlugins());
  expect(
    render({ title: '', scripts: [{ src: 'a.js', integrity: 'sha256-x' }] }).match(/integrity="sha256-x"/g),
  ).toHaveLength(2);
  expect(() => render({ title: '', pluginsOptions: { themes: {} } })).toThrow('the plugins are: theme,');
});
