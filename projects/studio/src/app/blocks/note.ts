import { Marked } from 'marked';
import type { Block } from 'rxgraph';
import type { CanvasMeta } from 'rxgraph/io';

const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** HTML in a file stays text, and its images are named rather than fetched. */
const markdown = new Marked({
  breaks: true,
  renderer: {
    html: ({ text }) => escaped(text),
    image: ({ text, href }) => `<em>${escaped(text || href)}</em>`,
    link({ href, tokens }) {
      const words = this.parser.parseInline(tokens);
      return isWebAddress(href)
        ? `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${words}</a>`
        : `<u>${words}</u>`;
    },
  },
});

export function isWebAddress(address: string): boolean {
  return /^https?:\/\//i.test(address);
}

/** A field of the JSON Canvas node that a block came from. */
export function canvasField({ meta }: Block, field: 'text' | 'file' | 'url'): string {
  const value = (meta as CanvasMeta | undefined)?.[field];
  return typeof value === 'string' ? value : '';
}

/** A card's Markdown, without its front matter, as HTML. */
export function noteHtml(text: string): string {
  return markdown.parse(text.replace(/^---\s*\n[\s\S]*?\n---\s*(\n|$)/, ''), { async: false });
}
