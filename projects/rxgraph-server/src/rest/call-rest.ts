import { isUtf8 } from 'node:buffer';
import type { Call } from '../actions/call.js';
import type { RestAction } from '../actions/schema.js';
import { GatewayError } from '../client/contract.js';
import { urlOf } from './url.js';

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'];
const RAW_BODY_TYPES = [URLSearchParams, FormData, Blob, Uint8Array];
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
  const { method } = action;
  const params = (await action.params?.(callConfig.args)) ?? {
    body: method.startsWith('P') ? callConfig.args : undefined,
  };
  const url = urlOf(endpoint, action, callConfig.args, params.query, settings.encodePathArgs ?? true);
  const actionHeaders = Object.entries(params.headers ?? {}).map(
    ([name, value]) => [name.toLowerCase(), value] as const,
  );
  const hasNonJsonType = actionHeaders.some(
    ([name, type]) => name === 'content-type' && !type.includes('json'),
  );
  const isJson =
    params.body !== undefined &&
    !RAW_BODY_TYPES.some((Kind) => params.body instanceof Kind) &&
    !(hasNonJsonType && typeof params.body === 'string');
  const body = isJson ? JSON.stringify(params.body) : (params.body as OutgoingRequest['body']);
  if (body !== undefined && (method === 'GET' || method === 'HEAD'))
    throw new TypeError(`A ${method} has no body. Return a query from params.`);
  const request = {
    method,
    body,
    headers: {
      accept: 'application/json, */*',
      ...(isJson && { 'content-type': 'application/json' }),
      ...Object.fromEntries(actionHeaders),
      ...headers,
    },
  };
  Object.assign(stats, { requestMethod: method, requestUrl: url.origin + url.pathname });

  return call.retrying(
    IDEMPOTENT.includes(method),
    (error) => error instanceof GatewayError && (settings.restRetryCondition ?? isTransient)(error),
    () => attempt(call, action, url, request),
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
  const timer = setTimeout(
    () =>
      aborter.abort(
        new GatewayError(504, 'GATEWAY_TIMEOUT', `${route.service} did not answer within ${timeout} ms.`),
      ),
    timeout,
  );
  call.onCancel = () => aborter.abort();
  try {
    const response = await fetchWithRedirects(url, {
      ...settings.fetchOptions,
      ...request,
      signal: aborter.signal,
      redirect: 'manual',
    });
    const text = await textOf(response, settings.maxResponseBytes);
    call.stats.restStatus = response.status;
    const answer = parseResponse(
      response,
      text,
      action.expectedResponseContentType ?? settings.expectedResponseContentType,
      route.service,
    );
    if (text && answer !== text) call.json = text;
    return answer;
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
  init: RequestInit & OutgoingRequest,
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

/** The limit counts bytes after decompression. */
async function textOf({ body, headers, ok }: Response, limit: number): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const reader = body?.getReader(); reader;) {
    const { done, value } = await reader.read();
    if (done) break;
    if ((size += value.length) > limit)
      throw new GatewayError(502, 'GATEWAY_RESPONSE_TOO_LARGE', `The answer is over ${limit} bytes.`);
    chunks.push(value);
  }
  const charset = /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1] ?? 'utf-8';
  const bytes = Buffer.concat(chunks);
  if (!/^utf-?8$/i.test(charset)) return new TextDecoder(charset).decode(bytes);
  if (ok && !isUtf8(bytes))
    throw new GatewayError(
      502,
      'GATEWAY_INVALID_RESPONSE',
      'The answer is neither JSON nor text, which are all that a gateway carries.',
    );
  return bytes.toString().replace(/^\ufeff/, '');
}

function parseResponse(
  { ok, status, headers }: Response,
  text: string,
  expected: string | readonly string[] | undefined,
  service: string,
): unknown {
  const mediaTypeOf = (type: string) => type.split(';')[0].trim().toLowerCase();
  const type = mediaTypeOf(headers.get('content-type') ?? '');
  let data: unknown = text || null;
  try {
    if (text && /[/+]json$/.test(type)) data = JSON.parse(text);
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
      { data },
    );
  if (expected && status !== 204 && ![expected].flat().map(mediaTypeOf).includes(type))
    throw new GatewayError(
      502,
      'GATEWAY_INVALID_RESPONSE_CONTENT_TYPE',
      `${service} answered with "${type}", not ${String(expected)}.`,
    );
  return data;
}
