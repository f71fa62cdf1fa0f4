import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { defer, Observable, retry, throwError, timer } from 'rxjs';
import {
  type ArgsOf,
  type ErrorBody,
  GatewayError,
  HEARTBEAT_MS,
  type ResultOf,
  type WithRoot,
} from './contract.js';
import { parseJson, stringifyJson } from './json.js';
import { backOff, MAX_TIMER_MS, parseRetryAfter, retryAfterOf } from './retry.js';

/** A stream that stays open this long has recovered. A message does not show that: a failing service may send one first. */
const STABLE_MS = 5000;

/** Where the gateway is, and how streams come back after a break. */
export interface ClientOptions {
  /** What comes before `/scope/service/action`, such as `/api`. */
  readonly prefix: string;
  /** Gives extra headers. It is called for each request, reconnections included, so a token can be renewed. */
  readonly headers?: () => Readonly<Record<string, string>>;
  /** Milliseconds before a broken stream first reconnects, doubling with each failure; 250 by default. */
  readonly firstDelay?: number;
  /**
   * The cap on that delay, in milliseconds; 10,000 by default. Each wait is a random 50 to 100% of the delay,
   * or as long as the service's `Retry-After` asks.
   */
  readonly maxDelay?: number;
}

/** Options for one call of a streaming action. */
export interface StreamOptions<Message> {
  /** When the stream could not be resumed and starts over, what this returns is emitted first: undo the earlier messages with it. */
  readonly reset?: () => Message;
  /**
   * Also retries if the very first request fails. It is off by default, since until the gateway responds the client
   * cannot tell a stream from a call that must not be repeated.
   */
  readonly waitForGateway?: boolean;
  /** Called with the error before each attempt to reconnect, and with `undefined` when the stream is back. */
  readonly onConnection?: (error: GatewayError | undefined) => void;
}

/** The actions of one service in a client, as functions that return Observables. */
export type ServiceClient<Actions> = {
  readonly [Name in keyof Actions]: (
    args: ArgsOf<Actions[Name]>,
    options?: StreamOptions<ResultOf<Actions[Name]>>,
  ) => Observable<ResultOf<Actions[Name]>>;
};

/** The actions of a gateway, as functions that return Observables. */
export type GatewayClient<Schemas> = WithRoot<{
  readonly [Scope in keyof Schemas]: {
    readonly [Service in keyof Schemas[Scope]]: Schemas[Scope][Service] extends {
      readonly actions: infer Actions;
    }
      ? ServiceClient<Actions>
      : never;
  };
}>;

/**
 * Calls a gateway whose schemas have the type `Schemas`. Each subscription is one call, and unsubscribing cancels it.
 * A stream that breaks reconnects for as long as it is subscribed; any other call is made once.
 */
export function createGatewayClient<Schemas>(options: ClientOptions): GatewayClient<Schemas> {
  const proxyAt = (names: readonly string[]): unknown =>
    new Proxy(() => undefined, {
      // With a `then`, it would be taken for a promise.
      get: (_, name) => (typeof name === 'string' && name !== 'then' ? proxyAt([...names, name]) : undefined),
      apply: (_, __, [args = {}, streamOptions = {}]: [unknown?, StreamOptions<unknown>?]) => {
        const path = (names.length < 3 ? ['root', ...names] : names).map(encodeURIComponent).join('/');
        return call(`${options.prefix.replace(/\/$/, '')}/${path}`, stringifyJson(args), {
          ...options,
          ...streamOptions,
        });
      },
    });
  return proxyAt([]) as GatewayClient<Schemas>;
}

const errorOf = ({ status, code, message, details, requestId }: ErrorBody) =>
  new GatewayError(status, code, message, details, requestId);
/** A stream that reached its action's timeout is not retried. Any 5xx from a proxy may mean a restart, so it is. */
const isTransient = ({ status, code }: GatewayError) =>
  code !== 'GATEWAY_TIMEOUT' &&
  ([0, 408, 429, 502, 503, 504].includes(status) || (status >= 500 && code === 'GATEWAY_UNREACHABLE'));

function call(
  url: string,
  body: string,
  options: ClientOptions & StreamOptions<unknown>,
): Observable<unknown> {
  const { firstDelay = 250, maxDelay = 10_000, reset, onConnection } = options;
  return defer(() => {
    let isStream = !!options.waitForGateway;
    let cursor: string | undefined;
    let hasEmitted = false;
    let failures = 0;
    let openedAt: number | undefined;

    const attempt$ = new Observable<unknown>((subscriber) => {
      const aborter = new AbortController();
      const onEvent = ({ event, id, data }: EventSourceMessage) => {
        if (event === 'error') return subscriber.error(errorOf(JSON.parse(data) as ErrorBody));
        if (failures && openedAt === undefined) onConnection?.(undefined);
        openedAt ??= Date.now();
        if (event === 'end') subscriber.complete();
        else if (event === 'start') {
          if (hasEmitted && reset) subscriber.next(reset());
          [cursor, hasEmitted] = [undefined, false];
        } else if (event !== 'resume') {
          [cursor, hasEmitted] = [id, true];
          subscriber.next(parseJson(data));
        }
      };
      const run = async () => {
        const headers = {
          ...checkHeaders(options.headers?.() ?? {}),
          'content-type': 'application/json',
          ...(cursor && { 'last-event-id': cursor }),
        };
        const response = await fetch(url, { method: 'POST', headers, body, signal: aborter.signal });
        if (!response.ok) throw await failureOf(response);
        if (!response.headers.get('content-type')?.startsWith('text/event-stream')) {
          subscriber.next(parseJson(await response.text()));
          return subscriber.complete();
        }
        isStream = true;
        await readEvents(response, onEvent, aborter);
        throw new GatewayError(0, 'GATEWAY_STREAM_BROKEN', 'The stream broke off.');
      };
      run().catch((error: unknown) =>
        subscriber.error(
          error instanceof GatewayError
            ? error
            : new GatewayError(0, 'GATEWAY_UNREACHABLE', `The gateway did not answer: ${String(error)}`),
        ),
      );
      return () => aborter.abort();
    });

    return attempt$.pipe(
      retry({
        delay: (error: GatewayError) => {
          if (!isStream || !isTransient(error)) return throwError(() => error);
          onConnection?.(error);
          if (openedAt !== undefined && Date.now() - openedAt >= STABLE_MS) failures = 0;
          openedAt = undefined;
          const delay = Math.max(
            backOff(++failures, firstDelay, maxDelay),
            1000 * (retryAfterOf(error) ?? 0),
          );
          return timer(Math.min(delay, MAX_TIMER_MS));
        },
      }),
    );
  });
}

/** `fetch` would drop a line break at either end, and refuse other bad headers as if the network were down. */
function checkHeaders(headers: Readonly<Record<string, string>>): Readonly<Record<string, string>> {
  for (const [name, value] of Object.entries(headers)) {
    if (isSendable(name, value)) continue;
    const message = `The header "${name}" cannot be sent: it must be one line of Latin-1 text. Trim it, or encode it.`;
    throw new GatewayError(400, 'GATEWAY_INVALID_HEADER', message);
  }
  return headers;
}

function isSendable(name: string, value: string): boolean {
  try {
    new Headers().set(name, value);
    return !/[\r\n]/.test(value);
  } catch {
    return false;
  }
}

async function failureOf(response: Response): Promise<GatewayError> {
  // An error from a proxy may not be JSON, or not in the gateway's format.
  const body = (await response
    .text()
    .then(parseJson)
    .catch(() => undefined)) as Partial<ErrorBody> | undefined;
  const delay = parseRetryAfter(response.headers.get('retry-after'));
  return errorOf({
    code: 'GATEWAY_UNREACHABLE',
    message: `The gateway answered ${response.status}.`,
    ...body,
    ...('retryAfter' in delay && { details: { ...delay, ...body?.details } }),
    status: response.status,
  });
}

/** A connection can drop silently, so one that misses three heartbeats is aborted. */
async function readEvents(
  response: Response,
  onEvent: (event: EventSourceMessage) => void,
  aborter: AbortController,
): Promise<void> {
  const parser = createParser({ onEvent });
  const reader = (response.body as ReadableStream<BufferSource>)
    .pipeThrough(new TextDecoderStream())
    .getReader();
  // In Node, aborting a response that has just arrived whole leaves a read pending, and with it the watchdog.
  aborter.signal.addEventListener('abort', () => void reader.cancel().catch(() => undefined));
  for (;;) {
    const watchdog = setTimeout(() => aborter.abort(), 3 * HEARTBEAT_MS);
    const { done, value } = await reader.read().finally(() => clearTimeout(watchdog));
    if (done) return;
    parser.feed(value);
  }
}
