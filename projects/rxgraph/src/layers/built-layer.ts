import type { HtmlLayerOf, LayerContextOf } from './layer';

/**
 * An HTML layer whose `build` runs on each attach and returns that attachment's update. Its state lives
 * in `build`, so one layer can serve several graphs.
 */
export function builtLayer<Graph>(
  options: Pick<HtmlLayerOf<Graph>, 'space' | 'zIndex'>,
  build: (context: LayerContextOf<Graph>) => () => void,
): HtmlLayerOf<Graph> {
  const updates = new WeakMap<object, () => void>();
  return {
    ...options,
    type: 'html',
    attach: (context) => void updates.set(context, build(context)),
    update: (context) => updates.get(context)?.(),
  };
}
