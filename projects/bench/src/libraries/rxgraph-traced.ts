import { type Block, Graph, htmlBlocks } from 'rxgraph';
import { cardOf } from '../page/card';
import { registerAdapter } from '../page/rendering-benchmark';
import { rxgraphCardsAdapter } from '../page/rxgraph-adapter';

function card(element: HTMLElement, block: Block): void {
  const { title, subtitle, icon, accent } = cardOf(block);
  element.innerHTML = `<div class="rich" style="--accent: ${accent}">
    <div class="tile"><svg viewBox="0 0 24 24"><path d="${icon}"/></svg></div>
    <div class="text"><b data-rxg-name>${title}</b><span>${subtitle}</span></div>
    <i class="port" data-rxg-anchor="in" style="left: -4px"></i>
    <i class="port" data-rxg-anchor="out" style="right: -4px"></i>
  </div>`;
}

registerAdapter(
  rxgraphCardsAdapter(
    (scene) => new Graph({ ...scene, settings: { traceHtml: true }, layers: [htmlBlocks({ '*': card })] }),
  ),
);
