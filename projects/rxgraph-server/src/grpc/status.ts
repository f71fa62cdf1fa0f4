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

const TRANSIENT_CODES = [status.UNAVAILABLE, status.CANCELLED, status.ABORTED, status.UNKNOWN];

export function isServiceError(error: unknown): error is ServiceError {
  return error instanceof Error && 'metadata' in error && 'details' in error;
}

export const isTransient = ({ code }: ServiceError): boolean => TRANSIENT_CODES.includes(code);

export function errorOf({ code, details }: ServiceError, service: string): GatewayError {
  const grpcDetails = { grpcCode: code, grpcStatus: status[code] };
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
  // The library reports our own size limit as RESOURCE_EXHAUSTED, which as a 429 would invite a useless retry.
  if (
    code === status.RESOURCE_EXHAUSTED &&
    /^Received message (that decompresses|larger than max)/.test(details)
  )
    return new GatewayError(500, 'GATEWAY_RESPONSE_TOO_LARGE', 'A message is over the limit.', grpcDetails);
  const wasReset = code === status.INTERNAL && details.startsWith('Received RST_STREAM');
  return new GatewayError(
    wasReset ? 502 : (HTTP[code] ?? 500),
    'GATEWAY_REQUEST_ERROR',
    details || `${service} answered ${status[code]}.`,
    grpcDetails,
  );
}
