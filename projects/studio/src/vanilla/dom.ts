export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const STYLES = `
  body { display: grid; grid-template-rows: auto minmax(0, 1fr); }
  .sensor { display: grid; align-content: center; gap: 6px; height: 100%; padding: 0 16px; }
  .sensor meter { width: 100%; }
  [data-selected] > .sensor { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }`;

/** Lays out the page round the graph. */
export function showPage(): { host: HTMLElement; status: HTMLElement } {
  const host = h('main', {});
  const status = h('span', { role: 'status' });
  const logo = h('img', { src: 'favicon.svg', alt: '', width: 24, height: 24 });
  const title = h('h1', {}, logo, 'rxgraph', h('span', {}, 'with no Angular, on simulated data'));
  const back = h('a', { className: 'button', href: './' }, 'Back to Studio');
  document.title = 'rxgraph with no Angular';
  // Unlike a <style>, this needs no nonce.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  document.body.replaceChildren(
    h('header', { className: 'top-bar' }, title, h('div', { className: 'spacer' }), status, back),
    host,
  );
  return { host, status };
}
