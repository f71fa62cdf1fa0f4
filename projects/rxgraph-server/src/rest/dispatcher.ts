/** As much of undici's interfaces as is used. Node's `fetch` is undici's, and sends each request through a dispatcher. */
export interface Dispatcher {
  readonly isMockActive?: boolean;
  dispatch(options: object, handler: Handler): boolean;
}

type ParsedHeaders = Record<string, string | string[] | undefined>;

/** It has `onHeaders` up to undici 7, and `onResponseStart` from undici 8, which is in Node 26. */
interface Handler {
  onHeaders?(status: number, rawHeaders: Buffer[], ...rest: unknown[]): boolean;
  onResponseStart?(
    controller: { rawHeaders?: unknown },
    status: number,
    headers: ParsedHeaders,
    ...rest: unknown[]
  ): void;
}

/** How long undici waits by default for the headers, and for each part of the body. */
const UNDICI_TIMEOUT_MS = 300_000;

/** Where every copy of undici keeps the dispatcher of `setGlobalDispatcher`, for each version of the interface. */
const globalDispatcher = (version: 1 | 2) =>
  (globalThis as Record<symbol, Dispatcher | undefined>)[Symbol.for(`undici.globalDispatcher.${version}`)];

/**
 * Sends one try of a call through the app's dispatcher, or else the global one, and takes two jobs from `fetch`:
 * timing out, which it does after five minutes whatever the action says, and decompressing, in which it takes half a
 * stream for the whole.
 */
export class CallDispatcher implements Dispatcher {
  /** The `Content-Encoding` of the latest response, whose body is still compressed. */
  contentEncoding = '';

  constructor(
    private readonly own: Dispatcher | undefined,
    private readonly timeout: number,
  ) {}

  /** `fetch` reads this, to give a `MockAgent` the body in a form that it can match. */
  get isMockActive(): boolean | undefined {
    return this.own
      ? this.own.isMockActive
      : globalDispatcher(1)?.isMockActive || globalDispatcher(2)?.isMockActive;
  }

  dispatch(options: object, handler: Handler): boolean {
    const dispatcher = (this.own ?? globalDispatcher(handler.onHeaders ? 1 : 2)) as Dispatcher;
    this.hideEncodingFrom(handler);
    // Shorter limits that an app has set on its own dispatcher are meant.
    const keepsLimits = this.own && this.timeout < UNDICI_TIMEOUT_MS;
    return dispatcher.dispatch(
      keepsLimits ? options : { ...options, headersTimeout: 0, bodyTimeout: 0 },
      handler,
    );
  }

  private hideEncodingFrom(handler: Handler): void {
    const onHeaders = handler.onHeaders?.bind(handler);
    const onResponseStart = handler.onResponseStart?.bind(handler);
    if (onHeaders)
      handler.onHeaders = (status, rawHeaders, ...rest) =>
        onHeaders(status, this.takeEncoding(rawHeaders), ...rest);
    if (onResponseStart)
      handler.onResponseStart = (
        controller,
        status,
        { 'content-encoding': encoding = '', ...headers },
        ...rest
      ) => {
        const { rawHeaders } = controller;
        if (encoding)
          controller.rawHeaders = Array.isArray(rawHeaders)
            ? this.takeEncoding(rawHeaders as Buffer[])
            : headers;
        this.contentEncoding = String(encoding);
        onResponseStart(controller, status, headers, ...rest);
      };
  }

  private takeEncoding(rawHeaders: Buffer[]): Buffer[] {
    const [others, codings]: Buffer[][] = [[], []];
    for (let i = 0; i < rawHeaders.length; i += 2) {
      if (rawHeaders[i].toString().toLowerCase() === 'content-encoding') codings.push(rawHeaders[i + 1]);
      else others.push(rawHeaders[i], rawHeaders[i + 1]);
    }
    this.contentEncoding = codings.join();
    return others;
  }
}
