import type { Call } from '../actions/call.js';
import { setHeader } from '../actions/headers.js';
import type { RestAction } from '../actions/schema.js';
import { GatewayError } from '../client/contract.js';
import {
  findPath,
  hasBigInt,
  looksRounded,
  parseJson,
  stringifyBigInts,
  stringifyJson,
} from '../client/json.js';
import { parseRetryAfter, retryAfterOf } from '../client/retry.js';
import { CallDispatcher, type Dispatcher } from './dispatcher.js';
import { readText } from './read-text.js';
import { appendQuery, urlOf } from './url.js';

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'];
const RAW_BODY_TYPES = [URLSearchParams, FormData, Blob, Uint8Array, ArrayBuffer];
const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 5;

interface OutgoingRequest {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body: RequestInit['body'];
}

const isTransient = ({ code, status }: GatewayError) =>
  code === 'GATEWAY_UNAVAILABLE' || (code === 'GATEWAY_REQUEST_ERROR' && (status === 429 || status >= 500));

/** Resolves to the service's answer: parsed if it is JSON, and else as text. */
export async function callRest(call: Call, action: RestAction<unknown>): Promise<unknown> {
  const { settings, callConfig, stats } = call;
  const { endpoint, headers } = await call.prepare();
  if (call.argsSource === 'parsed') refuseRounded(callConfig.args);
  const { method } = action;
  const params = (await action.params?.(callConfig.args)) ?? {
    body: method.startsWith('P') ? callConfig.args : undefined,
  };
  // These bigints were numbers in the client's JSON, and so must be numbers in the service's.
  const stringify =
    call.argsSource === 'text' && hasBigInt(callConfig.args) ? stringifyBigInts : stringifyJson;
  const url = urlOf(endpoint, action, callConfig.args, settings.encodePathArgs ?? true);
  appendQuery(url, params.query, stringify);
  const actionHeaders: Record<string, string> = {};
  for (const header of Object.entries(params.headers ?? {}))
    setHeader(actionHeaders, header, 'rest', 500, callConfig.headers);
  const hasNonJsonType = 'content-type' in actionHeaders && !actionHeaders['content-type'].includes('json');
  const isJson =
    params.body !== undefined &&
    !RAW_BODY_TYPES.some((Kind) => params.body instanceof Kind) &&
    !(hasNonJsonType && typeof params.body === 'string');
  const body = isJson ? stringify(params.body) : (params.body as OutgoingRequest['body']);
  if (body !== undefined && (method === 'GET' || method === 'HEAD'))
    throw new TypeError(`A ${method} has no body. Return a query from params.`);
  const request = {
    method,
    body,
    headers: {
      accept: 'application/json, */*',
      ...(isJson && { 'content-type': 'application/json' }),
      ...actionHeaders,
      ...headers,
    },
  };
  Object.assign(stats, { requestMethod: method, requestUrl: url.origin + url.pathname });

  const delayFor = (error: unknown) => {
    if (!(error instanceof GatewayError)) return undefined;
    // A 304 or the like is a 502 to the caller, but the service is well and would only say the same again.
    const isFinal = error.code === 'GATEWAY_REQUEST_ERROR' && (stats.restStatus ?? 0) < 400;
    return !isFinal && (settings.restRetryCondition ?? isTransient)(error)
      ? (retryAfterOf(error) ?? 0)
      : undefined;
  };
  return call.retrying(IDEMPOTENT.includes(method), delayFor, () => attempt(call, action, url, request));
}

function refuseRounded(args: unknown): void {
  const path = findPath(args, looksRounded);
  if (path !== undefined)
    throw new GatewayError(
      400,
      'GATEWAY_INVALID_PARAMS',
      `args${path} is an integer so large that the server's body parser may have rounded it. Send it as text.`,
    );
}

async function attempt(
  call: Call,
  action: RestAction<unknown>,
  url: URL,
  request: OutgoingRequest,
): Promise<unknown> {
  const { settings, timeout, route } = call;
  const aborter = new AbortController();
  const timeOut = () =>
    aborter.abort(
      new GatewayError(504, 'GATEWAY_TIMEOUT', `${route.service} did not answer within ${timeout} ms.`),
    );
  const timer = timeout === Infinity ? undefined : setTimeout(timeOut, timeout);
  const { dispatcher: own } = (settings.fetchOptions ?? {}) as { dispatcher?: Dispatcher };
  const dispatcher = new CallDispatcher(own, timeout);
  call.onCancel = () => aborter.abort();
  try {
    const response = await fetchWithRedirects(url, {
      ...settings.fetchOptions,
      ...request,
      dispatcher,
      signal: aborter.signal,
      redirect: 'manual',
    });
    const text = await readText(response, dispatcher.contentEncoding, settings.maxResponseBytes);
    call.stats.restStatus = response.status;
    return parseResponse(call, action, response, text);
  } catch (error) {
    // Also releases a body that was not read to its end.
    aborter.abort(error);
    const reason: unknown = aborter.signal.reason;
    throw reason instanceof GatewayError
      ? reason
      : new GatewayError(502, 'GATEWAY_UNAVAILABLE', `${route.service} could not be reached.`, {
          cause: codeOf(error),
        });
  } finally {
    clearTimeout(timer);
    call.onCancel = undefined;
  }
}

/** Such as ECONNREFUSED. The error's own message would name the host. */
function codeOf(error: unknown): unknown {
  return (error as { cause?: { code?: unknown } } | undefined)?.cause?.code;
}

/** Redirects are followed only within the origin, so neither the call nor its credentials can be led elsewhere. */
async function fetchWithRedirects(
  url: URL,
  init: RequestInit & OutgoingRequest & { dispatcher: Dispatcher },
  hops = 0,
): Promise<Response> {
  const response = await fetch(url, init);
  const location = REDIRECTS.includes(response.status) && response.headers.get('location');
  if (!location) return response;
  await response.body?.cancel();
  const next = new URL(location, url);
  if (next.origin !== url.origin || hops === MAX_REDIRECTS)
    throw new GatewayError(
      502,
      'GATEWAY_REDIRECT_REFUSED',
      'The service redirected to another origin, or too often.',
    );
  const becomesGet = response.status === 303 || (response.status < 303 && init.method === 'POST');
  return fetchWithRedirects(next, becomesGet ? { ...init, method: 'GET', body: undefined } : init, hops + 1);
}

function parseResponse(
  call: Call,
  action: RestAction<unknown>,
  { ok, status, headers }: Response,
  text: string,
): unknown {
  const { service } = call.route;
  const expected = action.expectedResponseContentType ?? call.settings.expectedResponseContentType;
  const mediaTypeOf = (type: string) => type.split(';')[0].trim().toLowerCase();
  const type = mediaTypeOf(headers.get('content-type') ?? '');
  let data: unknown = text || null;
  const isJson = !!text && /[/+]json$/.test(type);
  try {
    if (isJson) data = ok && call.forwardsJson ? JSON.parse(text) : parseJson(text);
  } catch {
    if (ok)
      throw new GatewayError(
        502,
        'GATEWAY_INVALID_RESPONSE',
        `${service} answered with JSON that is broken.`,
      );
  }
  if (!ok)
    throw new GatewayError(
      status < 400 ? 502 : status,
      'GATEWAY_REQUEST_ERROR',
      `${service} answered ${status}.`,
      { data, ...parseRetryAfter(headers.get('retry-after')) },
    );
  // An empty body has no type to be wrong, but the answer to a HEAD tells of the body that a GET would have.
  const hasType = !!text || (action.method === 'HEAD' && status !== 204 && !!type);
  if (expected && hasType && ![expected].flat().map(mediaTypeOf).includes(type))
    throw new GatewayError(
      502,
      'GATEWAY_INVALID_RESPONSE_CONTENT_TYPE',
      `${service} answered with "${type}", not ${String(expected)}.`,
    );
  if (isJson && call.forwardsJson) call.json = text;
  return data;
}
