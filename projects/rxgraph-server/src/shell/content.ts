/** `true` gives a bare attribute; `false`, `null` and `undefined` give none. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

type CrossOrigin = '' | 'anonymous' | 'use-credentials';

/** A `<meta>`. A name that starts with `og:` is written as a `property`. */
export interface Meta {
  readonly name: string;
  readonly content: string;
}

/** The page's icon. */
export interface Icon {
  readonly type?: string;
  readonly sizes?: string;
  readonly href?: string;
}

/** A `<link>`. */
export interface Link extends Icon {
  readonly href: string;
  readonly rel?: string;
  readonly as?: string;
  readonly title?: string;
  readonly media?: string;
  readonly hreflang?: string;
  readonly integrity?: string;
  readonly crossOrigin?: CrossOrigin;
}

/** A script file. It is preloaded in the head, and runs at the end of the body. */
export interface Script {
  readonly src: string;
  readonly defer?: boolean;
  readonly async?: boolean;
  readonly integrity?: string;
  readonly crossOrigin?: CrossOrigin;
  readonly type?: string;
}

/** A style sheet's file. */
export interface Stylesheet {
  readonly href: string;
  readonly media?: string;
  readonly integrity?: string;
  readonly crossOrigin?: CrossOrigin;
}

/** Writers of tags. Each escapes what it is given, and adds the nonce where one is needed. */
export interface RenderHelpers {
  renderScript(script: Script): string;
  renderInlineScript(code: string): string;
  renderStyle(style: Stylesheet): string;
  renderInlineStyle(css: string): string;
  renderMeta(meta: Meta): string;
  renderLink(link: Link): string;
  attrs(attributes: Attributes): string;
  /** Code that gives this JSON value, and is safe inside a script. */
  json(value: unknown): string;
}

/** A page before it is written. Plugins change it in place. */
export interface RenderContent {
  title: string;
  base?: string;
  readonly helpers: RenderHelpers;
  readonly htmlAttributes: Attributes;
  readonly meta: Meta[];
  readonly links: Link[];
  readonly scripts: Script[];
  readonly styleSheets: Stylesheet[];
  readonly inlineScripts: string[];
  readonly inlineStyleSheets: string[];
  /** `beforeRoot`, `root` and `afterRoot` are raw HTML. */
  readonly bodyContent: {
    readonly attributes: Attributes;
    readonly beforeRoot: string[];
    root?: string;
    readonly afterRoot: string[];
  };
}

/** What every plugin is told of a page. */
export interface CommonOptions {
  /** The plugin's own. */
  readonly name: string;
  readonly title: string;
  readonly lang?: string;
  readonly isMobile?: boolean;
  readonly nonce?: string;
}

/** Adds to a page. Its options are those under its name in `pluginsOptions`. */
export interface Plugin<Options = never, Name extends string = string> {
  readonly name: Name;
  readonly apply: (params: {
    readonly options: Options | undefined;
    readonly commonOptions: CommonOptions;
    readonly renderContent: RenderContent;
    /** The same as `renderContent.helpers`. */
    readonly utils: RenderHelpers;
  }) => void;
}

/** One page. All is text, but for the inline code and the three parts of the body. */
export interface RenderParams<Plugins extends readonly Plugin[] = []> {
  readonly title: string;
  /** Becomes `window.__DATA__`. */
  readonly data?: unknown;
  readonly icon?: Icon;
  readonly nonce?: string;
  readonly lang?: string;
  readonly isMobile?: boolean;
  /** The `href` of a `<base>`. */
  readonly base?: string;
  readonly htmlAttributes?: Attributes;
  readonly meta?: readonly Meta[];
  readonly links?: readonly Link[];
  readonly scripts?: readonly Script[];
  readonly styleSheets?: readonly Stylesheet[];
  readonly inlineScripts?: readonly string[];
  readonly inlineStyleSheets?: readonly string[];
  readonly bodyContent?: {
    readonly className?: string;
    readonly attributes?: Attributes;
    readonly beforeRoot?: string;
    readonly root?: string;
    readonly afterRoot?: string;
  };
  readonly pluginsOptions?: {
    readonly [One in Plugins[number] as One['name']]?: Parameters<One['apply']>[0]['options'];
  };
}
