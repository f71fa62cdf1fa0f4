/** `true` gives a bare attribute; `false`, `null` and `undefined` give none. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** The value of a `crossorigin` attribute. `''` means the same as `anonymous`. */
export type CrossOrigin = '' | 'anonymous' | 'use-credentials';

/** A `<meta>`. A name that starts with `og:` is written as a `property`. */
export interface Meta {
  /** Such as `description` or `og:title`. One named `viewport` in a page's `meta` replaces the default. */
  readonly name: string;
  /** The `content` attribute, as plain text: it is escaped. */
  readonly content: string;
}

/** The page's icon. */
export interface Icon {
  /** The file's media type. For a page's `icon` with no `href`, it is `image/png` by default. */
  readonly type?: string;
  /** An icon's sizes, such as `32x32`. For a page's `icon` with no `href`, it is `16x16` by default. */
  readonly sizes?: string;
  /** The icon's URL; `/favicon.png` by default. */
  readonly href?: string;
}

/** A `<link>`. */
export interface Link extends Icon {
  /** The URL of the resource. It is escaped, but not checked. */
  readonly href: string;
  /** Such as `preconnect` or `canonical`. A `stylesheet` or `modulepreload` gets the page's nonce. */
  readonly rel?: string;
  /** What a preload fetches, such as `font`. A `script` or `style` gets the page's nonce. */
  readonly as?: string;
  /** The name of an alternative style sheet or a feed, for the browser to show. */
  readonly title?: string;
  /** A media query that limits when the link applies. */
  readonly media?: string;
  /** The language of the linked page, for `rel: 'alternate'`. */
  readonly hreflang?: string;
  /** A Subresource Integrity hash, such as `sha384-…`, that the file must match. */
  readonly integrity?: string;
  /** Fetches the resource with CORS. A preloaded font needs it. */
  readonly crossOrigin?: CrossOrigin;
}

/** A script file. It is preloaded in the head, and runs at the end of the body. */
export interface Script {
  /** The script's URL. It is escaped, but not checked. */
  readonly src: string;
  /** Runs it after the page has been parsed, in order with other deferred scripts. */
  readonly defer?: boolean;
  /** Runs it as soon as it has loaded, in no set order. */
  readonly async?: boolean;
  /** A Subresource Integrity hash that the file must match. Its preload gets it too. */
  readonly integrity?: string;
  /** Fetches the script with CORS. Its preload gets it too. */
  readonly crossOrigin?: CrossOrigin;
  /** The `type` attribute. A `module` is preloaded with `modulepreload`, and an `importmap` not at all. */
  readonly type?: string;
}

/** A style sheet's file. */
export interface Stylesheet {
  /** The style sheet's URL. It is escaped, but not checked. */
  readonly href: string;
  /** A media query, such as `print`, that limits when it applies. */
  readonly media?: string;
  /** A Subresource Integrity hash, such as `sha384-…`, that the file must match. */
  readonly integrity?: string;
  /** Fetches the file with CORS, which `integrity` needs for a file from another origin. */
  readonly crossOrigin?: CrossOrigin;
}

/** Functions that write HTML tags. Each escapes what it is given, and adds the nonce where one is needed. */
export interface RenderHelpers {
  /** A `<script src>` with the nonce, and no preload. */
  renderScript(script: Script): string;
  /** A `<script>` with the nonce. The code is trusted: only `</script` and `<!--` in it are escaped. */
  renderInlineScript(code: string): string;
  /** A `<link rel="stylesheet">` with the nonce. */
  renderStyle(style: Stylesheet): string;
  /** A `<style>` with the nonce. The CSS is trusted: only `</style` in it is escaped. */
  renderInlineStyle(css: string): string;
  /** A `<meta>`, with `property` in place of `name` for an `og:` name. It throws if there is no name. */
  renderMeta(meta: Meta): string;
  /** A `<link>`, with the nonce if it loads a script or a style sheet. */
  renderLink(link: Link): string;
  /** Attributes as `name="value"`, escaped and separated by spaces. It throws for a name that is not valid. */
  attrs(attributes: Attributes): string;
  /** Code that gives this JSON value, and is safe inside a script. */
  json(value: unknown): string;
}

/** A page before it is written. Plugins change it in place. */
export interface RenderContent {
  /** The text of `<title>`, which is escaped when it is written. */
  title: string;
  /** The `href` of a `<base>`. With none, there is no such tag. */
  base?: string;
  /** Functions that write tags with this page's nonce. */
  readonly helpers: RenderHelpers;
  /** The attributes of `<html>`, with `lang` among them. */
  readonly htmlAttributes: Attributes;
  /** The `<meta>` tags of the head, with the viewport among them. The charset is written separately. */
  readonly meta: Meta[];
  /** The `<link>` tags of the head, starting with the icon. Scripts' preloads are added when it is written. */
  readonly links: Link[];
  /** Script files, which are preloaded in the head and written after the root element, in this order. */
  readonly scripts: Script[];
  /** Style sheet files, which are linked in the head before the inline ones. */
  readonly styleSheets: Stylesheet[];
  /** Trusted code for the end of the head. The script that sets `window.__DATA__` comes first. */
  readonly inlineScripts: string[];
  /** Trusted CSS for the head, with a `<style>` for each entry. */
  readonly inlineStyleSheets: string[];
  /** The attributes and content of `<body>`. `beforeRoot`, `root` and `afterRoot` are raw HTML. */
  readonly bodyContent: {
    /** The attributes of `<body>`, with the page's `className` merged into `class`. */
    readonly attributes: Attributes;
    /** Raw HTML for the start of the body. */
    readonly beforeRoot: string[];
    /** Raw HTML for the inside of `<div id="root">`. */
    root?: string;
    /** Raw HTML for the end of the body, after the scripts. */
    readonly afterRoot: string[];
  };
}

/** What every plugin is told of a page. */
export interface CommonOptions {
  /** The name of the plugin that is being applied. */
  readonly name: string;
  /** The title that the page was given, even if an earlier plugin has changed `renderContent.title`. */
  readonly title: string;
  /** The page's `lang` parameter, if it has one. */
  readonly lang?: string;
  /** The page's `isMobile` parameter. None of the built-in plugins reads it. */
  readonly isMobile?: boolean;
  /** The page's Content Security Policy nonce, for tags that a plugin writes without the helpers. */
  readonly nonce?: string;
}

/** Adds to a page. Its options are those under its name in `pluginsOptions`. */
export interface Plugin<Options = never, Name extends string = string> {
  /** The key of its options in a page's `pluginsOptions`. */
  readonly name: Name;
  /**
   * Changes `renderContent` in place. It is called for every page, in the order of the plugins, and is not awaited.
   */
  readonly apply: (params: {
    /** What the page has under this plugin's name in `pluginsOptions`, if anything. */
    readonly options: Options | undefined;
    /** The page's title, language and nonce. */
    readonly commonOptions: CommonOptions;
    /** The page, as the plugins before this one have left it. */
    readonly renderContent: RenderContent;
    /** The same as `renderContent.helpers`. */
    readonly utils: RenderHelpers;
  }) => void;
}

/** One page. Everything is escaped, except the inline code and the three raw parts of the body. */
export interface RenderParams<Plugins extends readonly Plugin[] = []> {
  /** The text of `<title>`. */
  readonly title: string;
  /** Becomes `window.__DATA__`, through JSON. With `undefined`, that is not set. */
  readonly data?: unknown;
  /** The page's icon; `/favicon.png` by default. */
  readonly icon?: Icon;
  /**
   * A Content Security Policy nonce for every script, style and preload of them. Make a new one for each response.
   */
  readonly nonce?: string;
  /** The `lang` of `<html>`, unless `htmlAttributes` has one. */
  readonly lang?: string;
  /** Passed to plugins in `commonOptions`. It changes nothing by itself. */
  readonly isMobile?: boolean;
  /** The `href` of a `<base>`. */
  readonly base?: string;
  /** The attributes of `<html>`. Their values are escaped. */
  readonly htmlAttributes?: Attributes;
  /** `<meta>` tags for the head. A viewport is added unless one is among them. */
  readonly meta?: readonly Meta[];
  /** `<link>` tags for the head, after the icon. */
  readonly links?: readonly Link[];
  /** Script files, which are preloaded in the head and written after the root element, in this order. */
  readonly scripts?: readonly Script[];
  /** Style sheet files, which are linked in the head before the inline ones. */
  readonly styleSheets?: readonly Stylesheet[];
  /** Code for the end of the head, after `window.__DATA__` is set. Never build it from users' text. */
  readonly inlineScripts?: readonly string[];
  /** CSS for the head, with a `<style>` for each entry. Never build it from users' text. */
  readonly inlineStyleSheets?: readonly string[];
  /** The attributes and content of `<body>`. Never build its raw HTML from users' text. */
  readonly bodyContent?: {
    /** Classes for `<body>`, added to any `class` in `attributes`. */
    readonly className?: string;
    /** The attributes of `<body>`. Their values are escaped. */
    readonly attributes?: Attributes;
    /** Raw HTML for the start of the body. */
    readonly beforeRoot?: string;
    /** Raw HTML for the inside of `<div id="root">`. */
    readonly root?: string;
    /** Raw HTML for the end of the body, after the scripts. */
    readonly afterRoot?: string;
  };
  /** The options of each plugin, under its name. A name that no plugin has throws a `TypeError`. */
  readonly pluginsOptions?: {
    readonly [One in Plugins[number] as One['name']]?: Parameters<One['apply']>[0]['options'];
  };
}
