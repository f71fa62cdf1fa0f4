import type { IncomingHttpHeaders } from 'node:http';

const PLACEHOLDER = '[hidden]';
const SENSITIVE_HEADER = /auth|cookie|token|secret|password|session|api-?key/i;
/** Redacting anything shorter would only garble ordinary words. */
const MIN_SECRET_LENGTH = 6;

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
    const sensitiveValues = Object.entries(this.headers).flatMap(([name, text]) =>
      SENSITIVE_HEADER.test(name) ? (text ?? []) : [],
    );
    // Also the parts of each: the token after "Bearer", and the value of each cookie.
    const secrets = textsIn([sensitiveValues, this.sources])
      .flatMap((text) => [text, ...text.split(/[\s;,]+/).map((part) => part.replace(/^[^=]+=(?=[^=])/, ''))])
      .filter((text) => text.length >= MIN_SECRET_LENGTH && !/^bearer$/i.test(text))
      .flatMap((text) => [text, encodeURIComponent(Buffer.from(text).toString())])
      .sort((a, b) => b.length - a.length);
    const redacted = (part: unknown): unknown => {
      if (typeof part === 'string')
        return secrets.reduce((text, secret) => text.replaceAll(secret, PLACEHOLDER), part);
      if (Array.isArray(part)) return part.map(redacted);
      return typeof part === 'object' && part
        ? Object.fromEntries(Object.entries(part).map((entry) => entry.map(redacted)))
        : part;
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

function textsIn(value: unknown, depth = 0): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value && depth < 6
    ? Object.values(value).flatMap((part) => textsIn(part, depth + 1))
    : [];
}
