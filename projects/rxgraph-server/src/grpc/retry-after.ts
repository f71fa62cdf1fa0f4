import type { Metadata } from '@grpc/grpc-js';
import protobuf from 'protobufjs';
import { parseRetryAfter } from '../client/retry.js';

/** As much of google.rpc.Status and google.rpc.RetryInfo as is used. */
const PROTOCOL = protobuf.parse(`
  syntax = "proto3";
  message Status { repeated Detail details = 3; }
  message Detail { string type_url = 1; bytes value = 2; }
  message RetryInfo { Duration delay = 1; }
  message Duration { int64 seconds = 1; int32 nanos = 2; }
`).root;
const [STATUS, RETRY_INFO] = ['Status', 'RetryInfo'].map((name) => PROTOCOL.lookupType(name));

const pushbackIn = (trailers: Metadata) => trailers.get('grpc-retry-pushback-ms').at(0)?.toString();

/** The `details` of an error for the delay that a service asks for, in any of the three usual ways. */
export function retryAfterIn(trailers: Metadata): { retryAfter?: number } {
  const pushback = pushbackIn(trailers) ?? '';
  const retryAfter = /^\d{1,15}$/.test(pushback) ? Number(pushback) / 1000 : retryInfoIn(trailers);
  return retryAfter === undefined
    ? parseRetryAfter(trailers.get('retry-after').at(0)?.toString())
    : { retryAfter };
}

/** A negative pushback asks for no retry at all (gRFC A6). */
export const forbidsRetry = (trailers: Metadata): boolean => !!pushbackIn(trailers)?.startsWith('-');

function retryInfoIn(trailers: Metadata): number | undefined {
  const bytes = trailers.get('grpc-status-details-bin').at(0) as Buffer | undefined;
  if (!bytes) return undefined;
  try {
    const { details } = STATUS.decode(bytes) as unknown as { details: { typeUrl: string; value: Buffer }[] };
    const info = details.find(({ typeUrl }) => typeUrl.endsWith('/google.rpc.RetryInfo'));
    const { delay } = (info ? RETRY_INFO.decode(info.value) : {}) as {
      delay?: { seconds: object; nanos: number };
    };
    return delay ? Math.max(Number(delay.seconds) + delay.nanos / 1e9, 0) : undefined;
  } catch {
    // Details that cannot be read must not hide the error that they came with.
    return undefined;
  }
}
