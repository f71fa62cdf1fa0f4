import type { Attributes, RenderHelpers } from './content.js';

export function escapeHtml(text: string): string {
  return String(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function attrs(attributes: Attributes): string {
  if (typeof attributes !== 'object')
    throw new TypeError('Attributes are given as an object, such as { dir: "rtl" }.');
  const written = Object.entries(attributes).flatMap(([name, value]) => {
    if (!/^[a-z_][\w:.-]*$/i.test(name))
      throw new TypeError(`${JSON.stringify(name)} is no name for an attribute.`);
    if (value === undefined || value === null || value === false) return [];
    return value === true ? name : `${name}="${escapeHtml(String(value))}"`;
  });
  return written.join(' ');
}

/** Through `JSON.parse`, since in code a key `__proto__` would set the prototype. */
function json(value: unknown): string {
  return `JSON.parse(${JSON.stringify(JSON.stringify(value) ?? 'null').replaceAll('<', '\\u003c')})`;
}

export function helpersOf(nonce: string | undefined): RenderHelpers {
  const tag = (name: string, attributes: Attributes) => `<${`${name} ${attrs(attributes)}`.trim()}>`;
  return {
    attrs,
    json,
    renderScript: ({ src, type, defer, async, crossOrigin, integrity }) =>
      `${tag('script', { src, type, defer, async, crossorigin: crossOrigin, integrity, nonce })}</script>`,
    // Inside a string or a pattern these escapes mean the same, and outside one the code could not have worked.
    renderInlineScript: (code) =>
      `${tag('script', { nonce })}${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`,
    renderStyle: ({ href, media, integrity, crossOrigin }) =>
      tag('link', { href, rel: 'stylesheet', media, integrity, crossorigin: crossOrigin, nonce }),
    renderInlineStyle: (css) => `${tag('style', { nonce })}${css.replace(/<(?=\/style)/gi, '\\3c ')}</style>`,
    renderMeta: ({ name, content }) => {
      if (typeof name !== 'string')
        throw new TypeError('A meta needs a name. One that starts with "og:" is written as a property.');
      return tag('meta', { [name.startsWith('og:') ? 'property' : 'name']: name, content });
    },
    renderLink: ({ crossOrigin, href, rel, as, type, sizes, title, media, hreflang, integrity }) => {
      const needsNonce = /stylesheet|modulepreload/.test(rel ?? '') || as === 'script' || as === 'style';
      return tag('link', {
        href,
        rel,
        as,
        type,
        sizes,
        title,
        media,
        hreflang,
        integrity,
        crossorigin: crossOrigin,
        nonce: needsNonce && nonce,
      });
    },
  };
}
