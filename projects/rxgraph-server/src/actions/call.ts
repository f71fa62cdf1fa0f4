import type { IncomingHttpHeaders } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { backOff, GatewayError } from '../client/contract.js';
import type { Settings } from './config.js';
import type { Route } from './routes.js';
import { isRest, type ProxyHeaders } from './schema.js';
import { Secrets } from './secrets.js';

/** What an action of `api` is called with. */
export interface ApiActionConfig<Args, Result = unknown> {
  /** The action's arguments. They are checked against its `validationSchema`, as a client's are. */
  readonly args: Args;
  /** Goes to the service as `x-request-id`; a random UUID by default. */
  readonly requestId?: string;
  /** As if a client had sent them: only those in `proxyHeaders` pass. */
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

/** Headers about one hop or one body, which are wrong on the next. */
const NEVER_PASSED =
  /^(host|connection|keep-alive|upgrade|te|trailer|expect|accept-encoding|last-event-id|transfer-encoding|content-.*|proxy-.*|grpc-.*|:.*)$/;
const MAX_RETRY_DELAY = 5000;

/** One call of one action, from its arguments to its statistics, whatever the protocol. */
export class Call {
  readonly requestId: string;
  isCancelled = false;
  /** Set by whatever is under way. It stands in for a signal, which would cost a twentieth of a REST call. */
  onCancel: (() => void) | undefined;
  /** The answer as the service wrote it, if that is JSON. */
  json: string | undefined;
  readonly debugHeaders: Record<string, string> = {};
  /** For the protocol to fill in. */
  readonly facts: { requestMethod: string; requestUrl: string; restStatus?: number; grpcStatus?: number } = {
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
    readonly given: ApiActionConfig<unknown>,
  ) {
    this.requestId = given.requestId ?? crypto.randomUUID();
    this.isCancelled = !!given.signal?.aborted;
    given.signal?.addEventListener('abort', this.cancel);
    this.secrets = new Secrets(given.headers ?? {}, given.authArgs);
  }

  get signal(): AbortSignal {
    this.aborter ??= new AbortController();
    if (this.isCancelled) this.aborter.abort();
    return this.aborter.signal;
  }

  get timeout(): number {
    return this.given.timeout ?? this.route.action.timeout ?? this.settings.timeout;
  }

  /** Throws unless the arguments are sound. Returns where the call goes, and its headers. */
  async prepare(): Promise<{ endpoint: string; headers: Record<string, string> }> {
    const { validate, endpoint, service, serviceName, name, action } = this.route;
    const { args, authArgs, headers: requestHeaders = {} } = this.given;
    if (validate && !validate(args)) {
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
    const pass = (rule: ProxyHeaders | undefined) => {
      const picked =
        typeof rule === 'function' ? rule({ ...requestHeaders }, actionType, extra) : requestHeaders;
      for (const key of typeof rule === 'function' ? Object.keys(picked) : (rule ?? [])) {
        const [lower, value] = [key.toLowerCase(), picked[key] ?? picked[key.toLowerCase()]];
        if (value !== undefined && !NEVER_PASSED.test(lower)) headers[lower] = String(value);
      }
    };
    pass(this.settings.proxyHeaders);
    pass(action.proxyHeaders);
    const auth =
      (await (action.getAuthHeaders ?? this.settings.getAuthHeaders)?.({
        actionType,
        serviceName,
        requestHeaders,
        authArgs,
      })) ?? {};
    this.secrets.add(auth);
    for (const [key, value] of Object.entries(auth)) headers[key.toLowerCase()] = value;
    headers['x-request-id'] = this.requestId;
    return { endpoint, headers };
  }

  /** Tries `attempt` again, after a growing wait, while it fails in a way that `isPassing` and the action may be repeated. */
  async retrying<T>(
    isIdempotent: boolean,
    isPassing: (error: unknown) => boolean,
    attempt: () => Promise<T>,
  ): Promise<T> {
    const { idempotency = isIdempotent, retries = idempotency ? 2 : 0 } = this.route.action;
    for (let failures = 1; ; failures++) {
      try {
        if (this.isCancelled) this.signal.throwIfAborted();
        return await attempt();
      } catch (error) {
        if (failures > retries || this.isCancelled || !isPassing(error)) throw error;
        await sleep(backOff(failures, this.settings.retryDelay, MAX_RETRY_DELAY), undefined, {
          signal: this.signal,
        });
      }
    }
  }

  async deliver(data: unknown): Promise<unknown> {
    const { action } = this.route;
    const result: unknown = action.transformResponseData
      ? await action.transformResponseData(data as never)
      : data;
    this.given.callback?.(result);
    return result;
  }

  /** Ends the call. Returns the error as a caller may see it: with no credentials, and nothing of the app's own faults. */
  fail(cause: unknown): GatewayError {
    let known = cause instanceof GatewayError ? cause : undefined;
    if (this.isCancelled) known = new GatewayError(499, 'GATEWAY_CANCELLED', 'The caller went away.');
    if (!known)
      console.error(
        `Gateway request ${this.requestId}:`,
        this.secrets.hide(cause instanceof Error ? cause.stack : String(cause)),
      );
    const { status, code, message, details } =
      known ?? new GatewayError(500, 'GATEWAY_INTERNAL_ERROR', 'The gateway failed. Its log says why.');
    this.end(status);
    return new GatewayError(
      status,
      code,
      this.secrets.hide(message),
      this.secrets.hide(details),
      this.requestId,
    );
  }

  end(restStatus = this.facts.restStatus ?? 200): void {
    const { settings, secrets, debugHeaders, requestId, route } = this;
    this.given.signal?.removeEventListener('abort', this.cancel);
    if (!settings.sendStats && !settings.withDebugHeaders) return;
    const { requestMethod, grpcStatus } = this.facts;
    const [requestUrl, requestTime] = [
      secrets.hide(this.facts.requestUrl),
      Math.round(performance.now() - this.started),
    ];
    Object.assign(debugHeaders, secrets.hideHeaders(debugHeaders), {
      'x-api-request-action': encodeURI(`${route.scope}.${route.service}.${route.name}`),
      'x-api-request-method': requestMethod,
      'x-api-request-url': requestUrl,
      'x-api-request-time': String(requestTime),
    });
    const { scope, service, name: action } = route;
    const stats = {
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
    try {
      settings.sendStats?.(stats, secrets.hideHeaders(this.given.headers ?? {}), this.given.ctx, {
        debugHeaders,
      });
    } catch (error) {
      console.error('sendStats threw:', error);
    }
  }
}
