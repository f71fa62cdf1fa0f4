import type { RestAction } from '../actions/schema.js';
import { GatewayError } from '../client/contract.js';

/** Text that could reach outside its path segment. */
const UNSAFE_SEGMENT = /^\.?$|\.\.|[?#/\\]/;
/** Also unsafe without encoding: a URL drops tabs and line breaks, and a server decodes percent escapes. */
const UNSAFE_IF_UNENCODED = /[\s\p{Cc}]|%(2e|2f|5c)/iu;

const invalidParam = (name: string, fault: string) =>
  new GatewayError(400, 'GATEWAY_INVALID_PARAM_VALUE', `${name} ${fault}.`);

/** The URL of a call. Whatever the arguments, it is under `endpoint`. */
export function urlOf(
  endpoint: string,
  action: RestAction<unknown>,
  args: unknown,
  query: object | undefined,
  encodes: boolean,
): URL {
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
  for (const [key, value] of Object.entries(query ?? {})) {
    for (const one of [value as unknown].flat())
      if (one !== undefined && one !== null)
        url.searchParams.append(
          key,
          typeof one === 'string' ? one : one instanceof Date ? one.toISOString() : JSON.stringify(one),
        );
  }
  return url;
}
