import { expect } from '@playwright/test';
import { createLayoutPlugin, createRenderFunction } from '../../public-api.js';
import { test } from '../../services.fixture.js';

const PRINT = '<link rel="stylesheet" href="print.css?a=1&amp;b=2" media="print">';
const SRI = ' crossorigin="anonymous" integrity="sha384-x"';

/** The tags that Angular 21 writes for a build with `scripts` and inlined critical CSS. */
const indexOf = (more, swap, scripts) => `<!doctype html><html><head>${PRINT}<style>body{color:red}</style>
  <link rel="stylesheet" href="styles.css"${more} media="print" ${swap}><noscript><link rel="stylesheet" href="styles.css"${more}></noscript>
  </head><body><app-root></app-root><link rel="modulepreload" href="chunk.js"${more}>${scripts}</body></html>`;
const tagsOf = (more) =>
  `<script src="polyfills.js" type="module"${more}></script><script src="scripts.js" defer${more}></script><script src="main.js" type="module"${more}></script>`;
const loaderOf = (list) => `<script>
  var scripts = [${list}];
  scripts.forEach(function(scriptUrl) { var s = document.createElement('script'); });
</script>`;
const LOADER = loaderOf(
  "['polyfills.js', 'module', false, false],['scripts.js', '', false, true],['main.js', 'module', false, false]",
);

function tagsFor(world, index) {
  const render = createRenderFunction([createLayoutPlugin({ manifest: world.file('index.html', index) })]);
  return render({ title: '' }).match(/<script[^>]*>|<link[^>]*\.css[^>]*>|<link href="\/chunk[^>]*>/g);
}

for (const [name, index, more] of [
  ['scripts', indexOf('', `onload="this.media='all'"`, tagsOf('')), false],
  ['subresourceIntegrity', indexOf(SRI, `onload="this.media='all'"`, tagsOf(SRI)), true],
  ['autoCsp', indexOf('', 'ngcspmedia="all"', LOADER), false],
]) {
  test(`a build with ${name} keeps the kind, order and attributes of its files`, ({ world }) => {
    const [link, script] = more ? [' integrity="sha384-x" crossorigin="anonymous"', SRI] : ['', ''];
    expect(tagsFor(world, index)).toEqual([
      `<link href="/chunk.js" rel="modulepreload"${link}>`,
      '<link href="/print.css?a=1&#38;b=2" rel="stylesheet" media="print">',
      `<link href="/styles.css" rel="stylesheet"${link}>`,
      `<script src="/polyfills.js" type="module"${script}>`,
      `<script src="/scripts.js" defer${script}>`,
      `<script src="/main.js" type="module"${script}>`,
    ]);
  });
}

test("tags of the app's own are read as a browser reads them", ({ world }) => {
  const index = `<!-- <script src="old.js"></script> --><SCRIPT SRC='a.js' async></SCRIPT><script nomodule src=b.js></script>
    <link rel=stylesheet href=wide.css media=print onload="this.media='(min-width: 60em)'"><script src="data:text/javascript,1"></script>`;
  expect(tagsFor(world, index)).toEqual([
    '<link href="/wide.css" rel="stylesheet" media="(min-width: 60em)">',
    '<script src="/a.js" async>',
    '<script src="data:text/javascript,1">',
  ]);
});

test('a page whose scripts cannot be found is an error', ({ world }) => {
  expect(() => tagsFor(world, PRINT)).toThrow('index.html loads no scripts');
  expect(() => tagsFor(world, tagsOf('') + loaderOf("['main.js', { module: true }]"))).toThrow('autoCsp');
});
