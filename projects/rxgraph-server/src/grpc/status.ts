import { type ServiceError, status } from '@grpc/grpc-js';
import { GatewayError } from '../client/contract.js';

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

const PASSING = [status.UNAVAILABLE, status.CANCELLED, status.ABORTED, status.UNKNOWN];

export function isServiceError(error: unknown): error is ServiceError {
  return error instanceof Error && 'metadata' in error && 'details' in error;
}

export const isPassing = ({ code }: ServiceError): boolean => PASSING.includes(code);

export function errorOf({ code, details }: ServiceError, service: string): GatewayError {
  const facts = { grpcCode: code, grpcStatus: status[code] };
  // For these, the library's own words name the host.
  if (code === status.DEADLINE_EXCEEDED)
    return new GatewayError(504, 'GATEWAY_TIMEOUT', `${service} did not answer in time.`, facts);
  if (code === status.UNAVAILABLE && /\b(SSL|TLS|certificate)\b/.test(details))
    return new GatewayError(
      503,
      'GATEWAY_UNAVAILABLE',
      `TLS with ${service} failed. Check its certificate, or set insecure if it has none.`,
      facts,
    );
  if (code === status.UNAVAILABLE)
    return new GatewayError(503, 'GATEWAY_UNAVAILABLE', `${service} is not available.`, facts);
  // The library gives our own limit the code of a service that is busy, and trying again would not help.
  if (
    code === status.RESOURCE_EXHAUSTED &&
    /^Received message (that decompresses|larger than max)/.test(details)
  )
    return new GatewayError(500, 'GATEWAY_RESPONSE_TOO_LARGE', 'A message is over the limit.', facts);
  const broke = code === status.INTERNAL && details.startsWith('Received RST_STREAM');
  return new GatewayError(
    broke ? 502 : (HTTP[code] ?? 500),
    'GATEWAY_REQUEST_ERROR',
    details || `${service} answered ${status[code]}.`,
    facts,
  );
}
