import { isUtf8 } from 'node:buffer';
import type { IncomingHttpHeaders } from 'node:http';
import { GatewayError } from '../client/contract.js';
import type { ControllerType } from './schema.js';

/** What each protocol can carry. For HTTP, each character stands for one byte. */
const SYNTAX = {
  rest: { name: /^[\w!#$%&'*+.^`|~-]+$/, value: /^[\t -~\x80-\xff]*$/, allowed: 'one line of ASCII' },
  grpc: { name: /^[\w.-]+$/, value: /^[ -~]*$/, allowed: 'one line of printable ASCII' },
};
const BINARY_METADATA = { ...SYNTAX.grpc, value: /^[\w+/-]*={0,2}$/, allowed: 'base64' };

/**
 * Adds a header to those for a service, or throws if the protocol cannot carry it. The error leaves the value out,
 * since it may be a credential.
 *
 * @param status 400 if the value is the client's, and 500 if it is the app's.
 * @param received The client's headers, whose bytes the app may pass on under any name.
 */
export function setHeader(
  headers: Record<string, string>,
  [key, value]: readonly [string, string | readonly string[] | null | undefined],
  type: ControllerType,
  status: 400 | 500,
  received: IncomingHttpHeaders = {},
): void {
  if (value === undefined || value === null) return;
  const [name, text] = [key.toLowerCase(), String(value)];
  const syntax = type === 'grpc' && name.endsWith('-bin') ? BINARY_METADATA : SYNTAX[type];
  const isSendable = syntax.value.test(text) && (status === 400 || !isLatin1Text(text, received));
  const fault = !syntax.name.test(name)
    ? 'its name has a character that is not allowed. Use letters, digits and "-"'
    : !isSendable && `its value must be ${syntax.allowed}. Trim it, or encode it`;
  if (fault)
    throw new GatewayError(
      status,
      'GATEWAY_INVALID_HEADER',
      `The header ${JSON.stringify(name)} cannot be sent: ${fault}.`,
    );
  // HTTP/2 forbids spaces round a value, and a server may drop a header that has them.
  headers[name] = type === 'grpc' ? text.trim() : text;
}

/** Text such as "José" would go as Latin-1 bytes, which a service that reads UTF-8 garbles. */
function isLatin1Text(text: string, received: IncomingHttpHeaders): boolean {
  return !isUtf8(Buffer.from(text, 'latin1')) && !Object.values(received).includes(text);
}
