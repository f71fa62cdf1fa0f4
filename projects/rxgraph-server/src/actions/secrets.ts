import type { IncomingHttpHeaders } from 'node:http';
import { unescape } from 'node:querystring';

const PLACEHOLDER = '[hidden]';
const SENSITIVE_HEADER = /auth(?!or\b|ority)|cookie|token|secret|password|session|api-?key/i;
/** The name of a cookie, or of a parameter inside a header, whose value is a credential whatever it looks like. */
const SENSITIVE_PART =
  /auth(?!or\b|ority)|token|secret|pass|pwd|sess|sid(?![a-z])|jwt|[cx]srf|credential|signature|remember|login|(api|access)[_-]?key|^key$/i;
/** Words, a date or a short number, such as `created_at`, `Europe/Berlin` or `2026-01-31`: a setting, not a token. */
const ORDINARY_TEXT = /^(?:(?:[A-Z]?[a-z]{1,15}(?:[A-Z][a-z]{2,15})*|[A-Z]{1,12}|\d{1,6})(?:[ _/:.,+-]|$))+$/;
/** Redacting anything shorter would only garble ordinary words. */
const MIN_SECRET_LENGTH = 6;
const MAX_ORDINARY_LENGTH = 32;

/** The credentials of one call. A service may echo one in an error, so they are redacted by value, wherever they are. */
export class Secrets {
  private readonly sources: unknown[];

  constructor(
    private readonly headers: IncomingHttpHeaders,
    authArgs: unknown,
  ) {
    this.sources = [authArgs];
  }

  add(source: unknown): void {
    this.sources.push(source);
  }

  /** A copy of text or of plain data, with each credential replaced. */
  redact<T>(value: T): T {
    const sensitive = Object.entries(this.headers).filter(([name]) => SENSITIVE_HEADER.test(name));
    const secrets = textsIn([Object.fromEntries(sensitive), this.sources])
      .flatMap(([name, text]) => [text, ...credentialsIn(text, /cookie/i.test(name))])
      .filter((text) => text.length >= MIN_SECRET_LENGTH && !/^bearer\s*$/i.test(text))
      .flatMap((text) => [text, encodeURIComponent(Buffer.from(text).toString())])
      .sort((a, b) => b.length - a.length);
    const hide = (text: string) =>
      secrets.reduce((rest, secret) => rest.replaceAll(secret, PLACEHOLDER), text);
    const redacted = (part: unknown): unknown => {
      if (typeof part === 'string') return hide(part);
      if (Array.isArray(part)) return part.map(redacted);
      if (typeof part !== 'object' || !part) return part;
      // A key that is one plain word is the name of a field, even if a credential happens to be spelt the same.
      return Object.fromEntries(
        Object.entries(part).map(([key, one]) => [
          /^[a-z]{1,12}$/.test(key) ? key : hide(key),
          redacted(one),
        ]),
      );
    };
    return redacted(value) as T;
  }

  redactHeaders<T extends IncomingHttpHeaders>(headers: T): T {
    return Object.fromEntries(
      Object.entries(this.redact(headers)).map(([name, text]) => [
        name,
        SENSITIVE_HEADER.test(name) ? PLACEHOLDER : text,
      ]),
    ) as T;
  }
}

/** The parts of a value that a service might echo alone: the token after a scheme, and cookies that are credentials. */
function credentialsIn(text: string, isCookie: boolean): string[] {
  const parts = text.trim().split(isCookie ? /\s*;\s*/ : /[\s;,]+/);
  return parts.flatMap((part, index) => {
    const [, name, quoted = part] = /^([^=]+)=([^=].*)$/.exec(part) ?? [];
    const value = quoted.replace(/^"(.*)"$/, '$1');
    const decoded = unescape(value);
    const isOrdinary = decoded.length <= MAX_ORDINARY_LENGTH && ORDINARY_TEXT.test(decoded);
    const isScheme = !isCookie && index === 0 && parts.length > 1;
    const isNamedAsSecret = name ? SENSITIVE_PART.test(name) : !isScheme;
    return isNamedAsSecret || !isOrdinary ? [value, decoded] : [];
  });
}

/** Each text in `value`, with the key that it is under. */
function textsIn(value: unknown, name = '', depth = 0): [name: string, text: string][] {
  if (typeof value === 'string') return [[name, value]];
  if (typeof value !== 'object' || !value || depth >= 6) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    textsIn(part, Array.isArray(value) ? name : key, depth + 1),
  );
}
