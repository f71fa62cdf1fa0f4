import type { RestAction } from '../actions/schema.js';
import { GatewayError } from '../client/contract.js';

/** Text that could reach outside its path segment. */
const UNSAFE_SEGMENT = /^\.?$|\.\.|[?#/\\]/;
/** Also unsafe without encoding: a URL drops tabs and line breaks, and a server decodes percent escapes. */
const UNSAFE_IF_UNENCODED = /[\s\p{Cc}]|%(2e|2f|5c)/iu;

const invalidParam = (name: string, fault: string) =>
  new GatewayError(400, 'GATEWAY_INVALID_PARAM_VALUE', `${name} ${fault}.`);

/** The URL of a call, without its query. Whatever the arguments, it is under `endpoint`. */
export function urlOf(endpoint: string, action: RestAction<unknown>, args: unknown, encodes: boolean): URL {
  let missing: string | undefined;
  const guarded = (value: unknown, name: string): unknown => {
    if (value === undefined || value === null) missing = name;
    if (typeof value === 'string') {
      if (
        UNSAFE_SEGMENT.test(value) ||
        /\p{Cs}/u.test(value) ||
        (!encodes && UNSAFE_IF_UNENCODED.test(value))
      )
        throw invalidParam(
          name,
          'goes in a path, so it cannot be empty or ".", or hold "..", "/", "\\", "?" or "#"',
        );
      return encodes ? encodeURIComponent(value) : value;
    }
    if (typeof value !== 'object' || !value) return value;
    // Only what the path reads is checked: the other arguments may hold anything. The copy is for frozen ones.
    return new Proxy(Array.isArray(value) ? [...(value as unknown[])] : { ...value }, {
      get: (target, key) => {
        if (key === Symbol.toPrimitive)
          throw invalidParam(name, 'goes in a path, so it must be text or a number');
        return typeof key === 'symbol'
          ? (Reflect.get(target, key) as unknown)
          : guarded(Reflect.get(target, key), `${name}.${key}`);
      },
    });
  };

  const path = action.path(guarded(args, 'args'));
  if (missing && /\b(undefined|null)\b/.test(path)) throw invalidParam(missing, 'is missing');
  const base = new URL(`${endpoint}/`);
  const url = new URL(base.href + path.replace(/^\//, ''));
  if (!url.href.startsWith(base.href)) throw invalidParam('The path', 'leads out of its service');
  return url;
}

/** A list repeats its key, and an object is written by `stringify`. */
export function appendQuery(
  url: URL,
  query: object | undefined,
  stringify: (value: unknown) => string,
): void {
  const entries =
    query instanceof URLSearchParams || query instanceof Map ? [...query] : Object.entries(query ?? {});
  for (const [key, value] of entries as [string, unknown][]) {
    for (const one of [value].flat()) {
      if (one === undefined || one === null) continue;
      const text = queryTextOf(one, stringify);
      // A URL would have U+FFFD in its place.
      if (/\p{Cs}/u.test(`${key}=${text}`))
        throw invalidParam(`The query's ${key}`, 'has half of a surrogate pair');
      url.searchParams.append(key, text);
    }
  }
}

function queryTextOf(value: unknown, stringify: (value: unknown) => string): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
    return String(value);
  return value instanceof Date ? value.toISOString() : stringify(value);
}
