import type { IncomingMessage } from 'node:http';
import { badOption, type RoomsOptions } from './options.js';

/** Browsers send cookies with any site's WebSocket, and always its origin. A request without one is from no page. */
export function originCheck(origins: RoomsOptions['origins']): (request: IncomingMessage) => boolean {
  const isAllowed = typeof origins === 'function' ? origins : origins && isAmong(origins);
  return ({ headers: { origin, host } }) => {
    if (origin === undefined) return true;
    if (isAllowed) return isAllowed(origin) === true;
    return URL.canParse(origin) && new URL(origin).host === host?.toLowerCase();
  };
}

function isAmong(origins: readonly string[]): (origin: string) => boolean {
  const allowed = Array.from(origins, (origin) => {
    if (!/^[a-z][\w+.-]*:\/\/[^/*]+\/?$/i.test(origin) || !URL.canParse(origin))
      throw badOption('give `origins` as a function, or a list such as ["https://example.com"].');
    const { protocol, host } = new URL(origin);
    return `${protocol}//${host}`;
  });
  return (origin) => allowed.includes(origin);
}
