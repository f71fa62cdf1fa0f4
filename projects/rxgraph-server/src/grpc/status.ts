import { Metadata, type ServiceError, status } from '@grpc/grpc-js';
import { GatewayError } from '../client/contract.js';
import { retryAfterIn } from './retry-after.js';

/** As google.rpc.Code maps them. A call that the service cancels is not the client's doing, so that is 502, not 499. */
const HTTP: Partial<Record<status, number>> = {
  [status.CANCELLED]: 502,
  [status.INVALID_ARGUMENT]: 400,
  [status.DEADLINE_EXCEEDED]: 504,
  [status.NOT_FOUND]: 404,
  [status.ALREADY_EXISTS]: 409,
  [status.PERMISSION_DENIED]: 403,
  [status.RESOURCE_EXHAUSTED]: 429,
  [status.FAILED_PRECONDITION]: 400,
  [status.ABORTED]: 409,
  [status.OUT_OF_RANGE]: 400,
  [status.UNIMPLEMENTED]: 501,
  [status.UNAVAILABLE]: 503,
  [status.UNAUTHENTICATED]: 401,
};

const TRANSIENT_CODES = [status.UNAVAILABLE, status.CANCELLED, status.ABORTED, status.UNKNOWN];

/** How the libraries of Node, Go, C++, Java, .NET and Connect say that a message is over a limit. */
const OVER_LIMIT = /\bmessage\b.*\b(larger than|exceeds (the )?maximum)/i;

/** In bytes. */
interface Sizes {
  readonly request: number;
  readonly responseLimit: number;
}

/** A failure that the gateway has found itself, in the form of those from the library. */
export function serviceError(code: status): ServiceError {
  return Object.assign(new Error(status[code]), { code, details: '', metadata: new Metadata() });
}

export function isServiceError(error: unknown): error is ServiceError {
  return error instanceof Error && 'metadata' in error && 'details' in error;
}

export const isTransient = ({ code }: ServiceError): boolean => TRANSIENT_CODES.includes(code);

export function errorOf(
  { code, details, metadata }: ServiceError,
  service: string,
  sizes: Sizes,
): GatewayError {
  const grpcDetails = { grpcCode: code, grpcStatus: status[code], ...retryAfterIn(metadata) };
  // For these codes, the library's message would reveal the host.
  if (code === status.DEADLINE_EXCEEDED)
    return new GatewayError(504, 'GATEWAY_TIMEOUT', `${service} did not answer in time.`, grpcDetails);
  if (code === status.UNAVAILABLE && /\b(SSL|TLS|certificate)\b/.test(details))
    return new GatewayError(
      503,
      'GATEWAY_UNAVAILABLE',
      `TLS with ${service} failed. Check its certificate, or set insecure if it has none.`,
      grpcDetails,
    );
  if (code === status.UNAVAILABLE)
    return new GatewayError(503, 'GATEWAY_UNAVAILABLE', `${service} is not available.`, grpcDetails);
  // A limit on size is reported as RESOURCE_EXHAUSTED, which as a 429 would invite a useless retry.
  const oversized = code === status.RESOURCE_EXHAUSTED && oversizedMessage(details, sizes);
  if (oversized === 'response')
    return new GatewayError(500, 'GATEWAY_RESPONSE_TOO_LARGE', 'A message is over the limit.', grpcDetails);
  if (oversized === 'request')
    return new GatewayError(
      413,
      'GATEWAY_REQUEST_TOO_LARGE',
      `The request, of ${sizes.request} bytes, is over the limit of ${service}.`,
      grpcDetails,
    );
  const wasReset = code === status.INTERNAL && details.startsWith('Received RST_STREAM');
  return new GatewayError(
    wasReset ? 502 : (HTTP[code] ?? 500),
    'GATEWAY_REQUEST_ERROR',
    details || `${service} answered ${status[code]}.`,
    grpcDetails,
  );
}

/** A service may use the very words of the gateway's own library, so only the figures tell whose limit it was. */
function oversizedMessage(
  details: string,
  { request, responseLimit }: Sizes,
): 'request' | 'response' | undefined {
  if (!OVER_LIMIT.test(details)) return undefined;
  const figures = details.match(/\d+/g)?.map(Number) ?? [];
  const limit = figures.length ? Math.min(...figures) : 0;
  if (/(sent|trying to send|sending) message|sendMaxBytes|writeMaxBytes/i.test(details)) return 'response';
  if (details.startsWith('Received message') && limit === responseLimit && Math.max(...figures) !== request)
    return 'response';
  // Otherwise the service is passing on the failure of some call of its own.
  return request > limit ? 'request' : undefined;
}
