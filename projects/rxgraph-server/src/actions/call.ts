import type { IncomingHttpHeaders } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { GatewayError } from '../client/contract.js';
import { hasBigInt, stringifyBigInts } from '../client/json.js';
import { backOff, MAX_TIMER_MS } from '../client/retry.js';
import type { Settings } from './config.js';
import { setHeader } from './headers.js';
import type { Route } from './routes.js';
import { isRest, type ProxyHeaders } from './schema.js';
import { Secrets } from './secrets.js';

/** What an action of `api` is called with. */
export interface ApiActionConfig<Args, Result = unknown> {
  /** The action's arguments. They are checked against its `validationSchema`, as a client's are. */
  readonly args: Args;
  /** Goes to the service as `x-request-id`; a random UUID by default. */
  readonly requestId?: string;
  /** Treated as a client's request headers: only those in `proxyHeaders` are forwarded. */
  readonly headers?: IncomingHttpHeaders;
  /** Passed to `getAuthHeaders`, and redacted from errors and statistics. `getAuthArgs` is not called for `api`. */
  readonly authArgs?: Readonly<Record<string, unknown>>;
  /** Handed to `sendStats`. */
  readonly ctx?: unknown;
  /** Milliseconds for each try, or for the whole of a stream. It overrides the action's and the gateway's. */
  readonly timeout?: number;
  /** Aborting it cancels the call, which then fails with `GATEWAY_CANCELLED`. */
  readonly signal?: AbortSignal;
  /** Called with the result, or with each message of a stream, after `transformResponseData`. */
  readonly callback?: (result: Result) => void;
}

/**
 * Where a call's arguments are from, which says how far their large integers can be trusted: JSON text that the gateway
 * read exactly, JSON that the app's body parser may have rounded, or the server's own code.
 */
export type ArgsSource = 'text' | 'parsed' | 'code';

/** Hop-by-hop headers and those that describe the body, which would be wrong on the upstream request. */
const NEVER_FORWARDED =
  /^(host|connection|keep-alive|upgrade|te|trailer|expect|accept-encoding|last-event-id|transfer-encoding|content-.*|proxy-.*|grpc-.*|:.*)$/;
const MAX_RETRY_DELAY = 5000;

const timerFor = (timeout: number) => (timeout > MAX_TIMER_MS ? Infinity : timeout);

/** One call of one action, from its arguments to its statistics, whatever the protocol. */
export class Call {
  readonly requestId: string;
  isCancelled = false;
  /** Why the gateway itself ended the call, if it did. */
  interruption: GatewayError | undefined;
  /** Set by the request in flight. An `AbortSignal` in its place would cost a twentieth of a REST call. */
  onCancel: (() => void) | undefined;
  /** Whether nothing will read the parsed answer, so that a REST service's JSON can be sent on as it came. */
  forwardsJson = false;
  /** That JSON. */
  json: string | undefined;
  readonly debugHeaders: Record<string, string> = {};
  /** What the REST or gRPC code records for `sendStats` and the debug headers. */
  readonly stats: { requestMethod: string; requestUrl: string; restStatus?: number; grpcStatus?: number } = {
    requestMethod: '',
    requestUrl: '',
  };

  readonly cancel = (): void => {
    this.isCancelled = true;
    this.onCancel?.();
    this.aborter?.abort();
  };

  private aborter: AbortController | undefined;
  private readonly secrets: Secrets;
  private readonly started = performance.now();

  constructor(
    readonly route: Route,
    readonly settings: Settings,
    readonly callConfig: ApiActionConfig<unknown>,
    readonly argsSource: ArgsSource = 'code',
  ) {
    this.requestId = callConfig.requestId ?? crypto.randomUUID();
    this.isCancelled = !!callConfig.signal?.aborted;
    callConfig.signal?.addEventListener('abort', this.cancel);
    this.secrets = new Secrets(callConfig.headers ?? {}, callConfig.authArgs);
  }

  get signal(): AbortSignal {
    this.aborter ??= new AbortController();
    if (this.isCancelled) this.aborter.abort();
    return this.aborter.signal;
  }

  get timeout(): number {
    return timerFor(this.callConfig.timeout ?? this.route.action.timeout ?? this.settings.timeout);
  }

  get streamTimeout(): number {
    return timerFor(this.callConfig.timeout ?? this.route.action.timeout ?? Infinity);
  }

  /** Cancels the call, which then fails with `error`. */
  interrupt(error: GatewayError): void {
    if (!this.isCancelled) this.interruption = error;
    this.cancel();
  }

  /** Throws unless the arguments are valid. Returns where the call goes, and its headers. */
  async prepare(): Promise<{ endpoint: string; headers: Record<string, string> }> {
    const { validate, endpoint, service, serviceName, name, action } = this.route;
    const { args, authArgs, headers: requestHeaders = {} } = this.callConfig;
    if (validate && !validate(this.argsSource === 'text' ? withoutBigInts(args) : args)) {
      const faults = validate.errors?.map(({ instancePath, message }) => `args${instancePath} ${message}`);
      throw new GatewayError(400, 'GATEWAY_INVALID_PARAMS', `${faults?.join('; ')}.`);
    }
    if (!endpoint)
      throw new GatewayError(
        500,
        'GATEWAY_ENDPOINT_NOT_FOUND',
        `${service} has no endpoint for this installation and env.`,
      );

    const actionType = isRest(action) ? 'rest' : 'grpc';
    const extra = {
      service,
      action: name,
      ...(!isRest(action) && { protopath: action.protoPath, protokey: action.protoKey }),
    };
    const headers: Record<string, string> = {};
    const forward = (rule: ProxyHeaders | undefined) => {
      const picked =
        typeof rule === 'function' ? rule({ ...requestHeaders }, actionType, extra) : requestHeaders;
      for (const key of typeof rule === 'function' ? Object.keys(picked) : (rule ?? [])) {
        const [lower, value] = [key.toLowerCase(), picked[key] ?? picked[key.toLowerCase()]];
        if (!NEVER_FORWARDED.test(lower)) setHeader(headers, [lower, value], actionType, 400);
      }
    };
    forward(this.settings.proxyHeaders);
    forward(action.proxyHeaders);
    const auth =
      (await (action.getAuthHeaders ?? this.settings.getAuthHeaders)?.({
        actionType,
        serviceName,
        requestHeaders,
        authArgs,
      })) ?? {};
    this.secrets.add(auth);
    for (const header of Object.entries(auth)) setHeader(headers, header, actionType, 500, requestHeaders);
    setHeader(headers, ['x-request-id', this.requestId], actionType, 500);
    return { endpoint, headers };
  }

  /**
   * Retries `attempt` with backoff, while the action has retries left.
   *
   * @param delayFor The least seconds to wait after an error, or `undefined` if another try is of no use.
   */
  async retrying<T>(
    isIdempotent: boolean,
    delayFor: (error: unknown) => number | undefined,
    attempt: () => Promise<T>,
  ): Promise<T> {
    const { idempotency = isIdempotent, retries = idempotency ? 2 : 0 } = this.route.action;
    for (let failures = 1; ; failures++) {
      try {
        if (this.isCancelled) this.signal.throwIfAborted();
        return await attempt();
      } catch (error) {
        const seconds = failures > retries || this.isCancelled ? undefined : delayFor(error);
        // A long wait is for the caller to decide on, who is told of it with the error.
        if (seconds === undefined || seconds * 1000 > MAX_RETRY_DELAY) throw error;
        const delay = Math.max(backOff(failures, this.settings.retryDelay, MAX_RETRY_DELAY), seconds * 1000);
        await sleep(delay, undefined, { signal: this.signal });
      }
    }
  }

  async deliver(data: unknown): Promise<unknown> {
    const { action } = this.route;
    const result: unknown = action.transformResponseData
      ? await action.transformResponseData(data as never)
      : data;
    this.callConfig.callback?.(result);
    return result;
  }

  /** Ends the call. Returns the error as a caller may see it: with no credentials, and no detail of an internal error. */
  fail(cause: unknown): GatewayError {
    let known = cause instanceof GatewayError ? cause : undefined;
    if (this.isCancelled)
      known = this.interruption ?? new GatewayError(499, 'GATEWAY_CANCELLED', 'The caller went away.');
    if (!known)
      console.error(
        `Gateway request ${this.requestId}:`,
        this.secrets.redact(cause instanceof Error ? cause.stack : String(cause)),
      );
    const { status, code, message, details } =
      known ?? new GatewayError(500, 'GATEWAY_INTERNAL_ERROR', 'The gateway failed. Its log says why.');
    this.end(status);
    return new GatewayError(
      status,
      code,
      this.secrets.redact(message),
      this.secrets.redact(details),
      this.requestId,
    );
  }

  end(restStatus = this.stats.restStatus ?? 200): void {
    const { settings, secrets, debugHeaders, requestId, route } = this;
    this.callConfig.signal?.removeEventListener('abort', this.cancel);
    if (!settings.sendStats && !settings.withDebugHeaders) return;
    const { requestMethod, grpcStatus } = this.stats;
    const [requestUrl, requestTime] = [
      secrets.redact(this.stats.requestUrl),
      Math.round(performance.now() - this.started),
    ];
    Object.assign(debugHeaders, secrets.redactHeaders(debugHeaders), {
      'x-api-request-action': encodeURI(`${route.scope}.${route.service}.${route.name}`),
      'x-api-request-method': requestMethod,
      'x-api-request-url': requestUrl,
      'x-api-request-time': String(requestTime),
    });
    const { scope, service, name: action } = route;
    const report = {
      scope,
      service,
      action,
      restStatus,
      grpcStatus,
      requestId,
      requestTime,
      requestMethod,
      requestUrl,
      timestamp: Date.now(),
    };
    const log = (error: unknown) => console.error('sendStats threw:', error);
    try {
      const sent: unknown = settings.sendStats?.(
        report,
        secrets.redactHeaders(this.callConfig.headers ?? {}),
        this.callConfig.ctx,
        {
          debugHeaders,
        },
      );
      if (sent instanceof Promise) sent.catch(log);
    } catch (error) {
      log(error);
    }
  }
}

/** A JSON Schema takes a bigint for no number, and so would skip its `maximum`. */
function withoutBigInts(args: unknown): unknown {
  return hasBigInt(args) ? JSON.parse(stringifyBigInts(args)) : args;
}
