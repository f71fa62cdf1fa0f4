import { decodeEntities } from './html-entities';
import { HTML_ENTITY_NAMES } from './html-entity-names';

describe('decodeEntities', () => {
  const asBrowser = (html) => new DOMParser().parseFromString(`<p>|${html}`, 'text/html').body.textContent;

  it('reads every name of the HTML standard as the browser does', () => {
    const names = HTML_ENTITY_NAMES.replace(/\S+=/g, '').match(/\w+/g);
    const html = names.map((name) => `&${name};`).join('|');
    expect(new Set(names).size).toBe(2125);
    expect(`|${decodeEntities(html)}`).toBe(asBrowser(html));
  });

  it('reads numbers as the browser does, also those of no character', () => {
    const html = '&#233;&#xE9;&#x1F600;&#128;&#150;&#159;&#0;&#xd800;&#x110000;&#9999999999;';
    expect(`|${decodeEntities(html)}`).toBe(asBrowser(html));
  });

  it('decodes once, and leaves what is no reference', () => {
    expect(decodeEntities('&piv; &amp;lt; &own; &constructor; a&b')).toBe('ϖ &lt; &own; &constructor; a&b');
  });
});
