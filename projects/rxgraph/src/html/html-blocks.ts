import { lookUp } from 'rxgraph/toolkit';
import type { GraphCore } from '../graph-core';
import { builtLayer } from '../layers/built-layer';
import type { HtmlLayerOf } from '../layers/layer';
import type { Block } from '../model/entities';
import { BlockMeasurer } from './block-measurer';
import { type HtmlTemplate, HtmlViews } from './html-views';

/** A template per value of `is`, with `'*'` for all the rest, or a function that picks one. */
export type BlockTemplates<Meta = unknown> =
  | Readonly<Record<string, HtmlTemplate<Block<Meta>>>>
  | ((block: Block<Meta>) => HtmlTemplate<Block<Meta>> | undefined);

/** A layer that shows blocks as the app's own HTML at the detailed level. Blocks with no template stay painted. */
export function htmlBlocks<Meta = unknown>(templates: BlockTemplates<Meta>): HtmlLayerOf<GraphCore<Meta>> {
  const pick =
    typeof templates === 'function'
      ? templates
      : (block: Block<Meta>) => lookUp(templates, block.is) ?? lookUp(templates, '*');
  return builtLayer({ zIndex: 10 }, (context) => {
    const { blocks, geometry } = context.graph;
    const measurer = new BlockMeasurer(context);
    const views = new HtmlViews<Block<Meta>>(context, {
      kind: 'blocks',
      idsIn: (area) => geometry.blocksIn(area),
      get: (id) => blocks.get(id),
      rectOf: (id) => geometry.boundsOf('blocks', id),
      pick,
      place,
      shown: (id, element) => measurer.watch(id, element),
    });
    return () => {
      measurer.probe(views);
      views.sync();
      // What a view measures may move another, and this frame should show both.
      if (measurer.measure()) views.sync();
    };
  });
}

function place(element: HTMLElement, { id, x, y, width, height, autoSize }: Block): void {
  element.style.transform = `translate(${x}px, ${y}px)`;
  element.style.width = autoSize === 'both' ? 'max-content' : `${width}px`;
  element.style.height = autoSize ? 'auto' : `${height}px`;
  element.setAttribute('data-rxg-block', String(id));
}
