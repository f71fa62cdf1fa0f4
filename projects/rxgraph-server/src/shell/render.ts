import type { Plugin, RenderContent, RenderParams, Script } from './content.js';
import { escapeHtml, helpersOf } from './helpers.js';

const ICON = { type: 'image/png', sizes: '16x16', href: '/favicon.png' };
const VIEWPORT = { name: 'viewport', content: 'width=device-width, initial-scale=1' };

/** A page's content, after its plugins have been applied. `params` is left as it is. */
export function generateRenderContent<const Plugins extends readonly Plugin[]>(
  plugins: Plugins | undefined,
  params: RenderParams<Plugins>,
): RenderContent {
  const { title, lang, isMobile, nonce, base, icon, data, meta = [], bodyContent: body = {} } = params;
  const helpers = helpersOf(nonce);
  for (const given of [params.htmlAttributes, body.attributes]) helpers.attrs(given ?? {});
  const classes = [body.attributes?.['class'], body.className].filter(Boolean).join(' ');
  const content: RenderContent = {
    title,
    base,
    helpers,
    htmlAttributes: { lang, ...params.htmlAttributes },
    meta: meta.some(({ name }) => name === 'viewport') ? [...meta] : [VIEWPORT, ...meta],
    links: [{ rel: 'icon', ...(icon?.href ? { href: icon.href } : ICON), ...icon }, ...(params.links ?? [])],
    scripts: [...(params.scripts ?? [])],
    styleSheets: [...(params.styleSheets ?? [])],
    inlineScripts: [
      ...(data === undefined ? [] : [`window.__DATA__ = ${helpers.json(data)};`]),
      ...(params.inlineScripts ?? []),
    ],
    inlineStyleSheets: [...(params.inlineStyleSheets ?? [])],
    bodyContent: {
      attributes: { ...body.attributes, class: classes || undefined },
      beforeRoot: body.beforeRoot ? [body.beforeRoot] : [],
      root: body.root,
      afterRoot: body.afterRoot ? [body.afterRoot] : [],
    },
  };
  const names = plugins?.map(({ name }) => name) ?? [];
  const unknownName = Object.keys(params.pluginsOptions ?? {}).find((name) => !names.includes(name));
  if (unknownName)
    throw new TypeError(
      `pluginsOptions has "${unknownName}", but the plugins are: ${names.join(', ') || 'none'}.`,
    );
  for (const { name, apply } of plugins ?? []) {
    const options = (params.pluginsOptions as Record<string, undefined> | undefined)?.[name];
    apply({
      options,
      commonOptions: { name, title, lang, isMobile, nonce },
      renderContent: content,
      utils: helpers,
    });
  }
  return content;
}

/** What goes inside `<head>`. */
export function renderHeadContent(content: RenderContent): string {
  const { helpers } = content;
  const preload = ({ src, type, crossOrigin, integrity }: Script) =>
    type === 'importmap'
      ? []
      : helpers.renderLink({
          href: src,
          crossOrigin,
          integrity,
          ...(type === 'module' ? { rel: 'modulepreload' } : { rel: 'preload', as: 'script' }),
        });
  return [
    '<meta charset="utf-8">',
    `<title>${escapeHtml(content.title)}</title>`,
    ...(content.base ? [`<base ${helpers.attrs({ href: content.base })}>`] : []),
    ...content.meta.map((meta) => helpers.renderMeta(meta)),
    ...content.scripts.flatMap(preload),
    ...content.links.map((link) => helpers.renderLink(link)),
    ...content.styleSheets.map((style) => helpers.renderStyle(style)),
    ...content.inlineStyleSheets.map((css) => helpers.renderInlineStyle(css)),
    ...content.inlineScripts.map((code) => helpers.renderInlineScript(code)),
  ].join('\n');
}

/** What goes inside `<body>`. */
export function renderBodyContent({ bodyContent, scripts, helpers }: RenderContent): string {
  const { beforeRoot, root = '', afterRoot } = bodyContent;
  return [
    ...beforeRoot,
    `<div id="root">${root}</div>`,
    ...scripts.map((script) => helpers.renderScript(script)),
    ...afterRoot,
  ].join('\n');
}

/** Makes a function that writes a whole page. */
export function createRenderFunction<const Plugins extends readonly Plugin[] = []>(
  plugins?: Plugins,
): (params: RenderParams<Plugins>) => string {
  return (params) => {
    const content = generateRenderContent(plugins, params);
    const { helpers, htmlAttributes, bodyContent } = content;
    return `<!doctype html>
<html ${helpers.attrs(htmlAttributes)}>
<head>
${renderHeadContent(content)}
</head>
<body ${helpers.attrs(bodyContent.attributes)}>
${renderBodyContent(content)}
</body>
</html>
`;
  };
}
