import { GatewayError } from '../client/contract.js';
import type { ControllerType } from './schema.js';

/** What each protocol can carry. HTTP ignores the white space round a value. */
const SYNTAX = {
  rest: {
    name: /^[\w!#$%&'*+.^`|~-]+$/,
    value: /^[\t\n\r ]*(?![\t\n\r ])[\t -~\x80-\xff]*(?:[\n\r][\t\n\r ]*)?$/,
    allowed: 'one line of Latin-1 text',
  },
  grpc: { name: /^[\w.-]+$/, value: /^[ -~]*$/, allowed: 'one line of printable ASCII' },
};
const BINARY_METADATA = { ...SYNTAX.grpc, value: /^[\w+/-]*={0,2}$/, allowed: 'base64' };

/**
 * Adds a header to those for a service, or throws if the protocol cannot carry it. The error leaves the value out,
 * since it may be a credential.
 *
 * @param status 400 if the value is the client's, and 500 if it is the app's.
 */
export function setHeader(
  headers: Record<string, string>,
  [key, value]: readonly [string, string | readonly string[] | null | undefined],
  type: ControllerType,
  status: 400 | 500,
): void {
  if (value === undefined || value === null) return;
  const [name, text] = [key.toLowerCase(), String(value)];
  const syntax = type === 'grpc' && name.endsWith('-bin') ? BINARY_METADATA : SYNTAX[type];
  const fault = !syntax.name.test(name)
    ? 'its name has a character that is not allowed. Use letters, digits and "-"'
    : !syntax.value.test(text) && `its value must be ${syntax.allowed}. Trim it, or encode it`;
  if (fault)
    throw new GatewayError(
      status,
      'GATEWAY_INVALID_HEADER',
      `The header ${JSON.stringify(name)} cannot be sent: ${fault}.`,
    );
  // HTTP/2 forbids spaces round a value, and a server may drop a header that has them.
  headers[name] = type === 'grpc' ? text.trim() : text;
}
