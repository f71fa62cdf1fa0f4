import { reflectComponentType, signal, type Type } from '@angular/core';
import {
  type Block,
  type GraphCore,
  GraphError,
  htmlBlocks,
  type HtmlLayerOf,
  type HtmlTemplate,
  type Id,
} from 'rxgraph';

/** A component for a block, or a function that loads one when such a block is first to be shown. */
export type RxgBlockComponent =
  Type<unknown> | (() => Promise<Type<unknown> | { readonly default: Type<unknown> }>);

const isComponent = (value: unknown): value is Type<unknown> =>
  typeof value === 'function' && !!reflectComponentType(value as Type<unknown>);

const needsSize = ({ autoSize, anchors }: Block) => !!autoSize || !!anchors?.some(({ inline }) => inline);

/** The templates made of components. Until one has loaded, and if it never does, its blocks stay painted. */
export class BlockComponents {
  /** Goes up each time that one has loaded. */
  readonly loaded = signal(0);

  private readonly templates = new Map<RxgBlockComponent, HtmlTemplate<Block> | undefined>();
  private readonly loads: Promise<void>[] = [];

  constructor(
    private readonly templateOf: (type: Type<unknown>) => HtmlTemplate<Block>,
    private readonly report: (error: GraphError) => void,
  ) {}

  get(source: RxgBlockComponent, is: string): HtmlTemplate<Block> | undefined {
    if (!this.templates.has(source)) {
      this.templates.set(source, isComponent(source) ? this.templateOf(source) : undefined);
      if (!isComponent(source)) this.loads.push(this.load(source, is));
    }
    return this.templates.get(source);
  }

  /** A layer of HTML blocks, in which `graph.measure()` first loads the components that its blocks need. */
  layerOf<Meta>(pick: (block: Block<Meta>) => HtmlTemplate<Block> | undefined): HtmlLayerOf<GraphCore<Meta>> {
    const layer = htmlBlocks<Meta>(pick);
    return {
      ...layer,
      attach: (context) => {
        const { blocks } = context.graph;
        const detached = new Promise<void>((resolve) => context.onDetach(resolve));
        const measure = async (ids: readonly Id[] | undefined) => {
          const needed = context.graph.settings.traceHtml ? () => true : needsSize;
          for (const block of ids?.map((id) => blocks.get(id)) ?? blocks.all())
            if (block && needed(block)) pick(block);
          await Promise.race([Promise.all(this.loads), detached]);
        };
        context.addDrawingSource({ measure });
        return layer.attach?.(context);
      },
    };
  }

  private async load(source: Exclude<RxgBlockComponent, Type<unknown>>, is: string): Promise<void> {
    try {
      const loaded = await source();
      const type = 'default' in loaded ? loaded.default : loaded;
      if (!isComponent(type)) throw new TypeError('It gave no component.');
      this.templates.set(source, this.templateOf(type));
      this.loaded.update((count) => count + 1);
    } catch (cause) {
      const message = `the component for "${is}" did not load. Give a component, or a function that resolves to one, such as () => import('./chart').then((file) => file.Chart).`;
      this.report(new GraphError('invalid-argument', message, { cause }));
    }
  }
}
