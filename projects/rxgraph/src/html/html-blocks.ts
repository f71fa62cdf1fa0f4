import { lookUp } from 'rxgraph/toolkit';
import type { GraphCore } from '../graph-core';
import { builtLayer } from '../layers/built-layer';
import type { HtmlLayerOf } from '../layers/layer';
import type { Block } from '../model/entities';
import { BlockViews } from './block-views';
import type { HtmlTemplate } from './mounted-view';

/** A template per value of `is`, with `'*'` for all the rest, or a function that picks one. */
export type BlockTemplates<Meta = unknown> =
  | Readonly<Record<string, HtmlTemplate<Block<Meta>>>>
  | ((block: Block<Meta>) => HtmlTemplate<Block<Meta>> | undefined);

/**
 * A layer that shows blocks as the app's own HTML at the detailed level. Blocks with no template stay painted. Under
 * `traceHtml`, the other levels and exports are drawn from the same templates.
 */
export function htmlBlocks<Meta = unknown>(templates: BlockTemplates<Meta>): HtmlLayerOf<GraphCore<Meta>> {
  const pick =
    typeof templates === 'function'
      ? templates
      : (block: Block<Meta>) => lookUp(templates, block.is) ?? lookUp(templates, '*');
  return builtLayer({ zIndex: 10 }, (context) => {
    const views = new BlockViews(context, pick);
    return () => views.update();
  });
}
