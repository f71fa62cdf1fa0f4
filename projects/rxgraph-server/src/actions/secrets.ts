import type { IncomingHttpHeaders } from 'node:http';

const HIDDEN = '[hidden]';
const TELLING_NAME = /auth|cookie|token|secret|password|session|api-?key/i;
/** Hiding anything shorter would only garble ordinary words. */
const LEAST_LENGTH = 6;

/** The credentials of one call. A service may echo one in an error, so they are hidden by value, wherever they are. */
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

  /** A copy of text or of plain data. */
  hide<T>(value: T): T {
    const telling = Object.entries(this.headers).flatMap(([name, text]) =>
      TELLING_NAME.test(name) ? (text ?? []) : [],
    );
    // Also the parts of each: the token after "Bearer", and the value of each cookie.
    const secrets = textsIn([telling, this.sources])
      .flatMap((text) => [text, ...text.split(/[\s;,]+/).map((part) => part.replace(/^[^=]+=(?=[^=])/, ''))])
      .filter((text) => text.length >= LEAST_LENGTH && !/^bearer$/i.test(text))
      .flatMap((text) => [text, encodeURIComponent(Buffer.from(text).toString())])
      .sort((a, b) => b.length - a.length);
    const hidden = (part: unknown): unknown => {
      if (typeof part === 'string')
        return secrets.reduce((text, secret) => text.replaceAll(secret, HIDDEN), part);
      if (Array.isArray(part)) return part.map(hidden);
      return typeof part === 'object' && part
        ? Object.fromEntries(Object.entries(part).map((entry) => entry.map(hidden)))
        : part;
    };
    return hidden(value) as T;
  }

  hideHeaders<T extends IncomingHttpHeaders>(headers: T): T {
    return Object.fromEntries(
      Object.entries(this.hide(headers)).map(([name, text]) => [
        name,
        TELLING_NAME.test(name) ? HIDDEN : text,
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
