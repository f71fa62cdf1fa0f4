import { type Client, connectivityState, Metadata, status, type StatusObject } from '@grpc/grpc-js';
import type { Call } from '../actions/call.js';
import type { Settings } from '../actions/config.js';
import type { Route } from '../actions/routes.js';
import type { GrpcAction, StreamAction } from '../actions/schema.js';
import { Channels } from './channels.js';
import { Definitions } from './definitions.js';
import { encode } from './encode.js';
import { errorOf, isTransient, isServiceError } from './status.js';

const identity = (bytes: Buffer) => bytes;
const CONNECTIVITY_CHECK_MS = 1000;
const PRINTABLE = /^[ -~]*$/;

/** Makes the gRPC calls of one gateway. */
export class GrpcExecutor {
  private readonly channels: Channels;
  private readonly definitions: Definitions;

  constructor(
    routes: readonly Route[],
    private readonly settings: Settings,
  ) {
    this.channels = new Channels(settings);
    this.definitions = new Definitions(routes, settings.includeProtoRoots);
  }

  async unary(call: Call, action: GrpcAction<unknown>): Promise<unknown> {
    const { endpoint, metadata, message } = await this.prepare(call, action, call.callConfig.args);
    const isRetryable = (error: unknown) =>
      isServiceError(error) && (this.settings.grpcRetryCondition ?? isTransient)(error);
    const attempt = async () => {
      const client = this.channels.get(endpoint, action.insecure);
      const deadline = Date.now() + call.timeout;
      try {
        const method = await this.definitions.methodOf(call.route, action, client, metadata, deadline);
        return await new Promise((resolve, reject) => {
          let settle: () => void;
          const grpcCall = client.makeUnaryRequest(
            method.path,
            identity,
            method.responseDeserialize,
            encode(method, message),
            metadata,
            { deadline },
            (error, answer) => {
              settle = () => (error ? reject(error) : resolve(answer));
            },
          );
          // The status, with its trailing metadata, follows the answer.
          trackCall(call, grpcCall).on('status', () => settle());
        });
      } catch (error) {
        this.reconnectAfterTimeout(error, client);
        throw error;
      }
    };
    return call.retrying(false, isRetryable, attempt).catch((error: unknown) => this.rethrow(call, error));
  }

  /**
   * The service is read only as fast as the messages are taken, and leaving the loop cancels the call.
   *
   * @param connected Called every second while the channel is ready, since an idle stream gives no other sign of opening.
   */
  async *stream(
    call: Call,
    action: StreamAction<unknown>,
    args: unknown,
    connected: () => void,
  ): AsyncGenerator<unknown> {
    const { endpoint, metadata, message } = await this.prepare(call, action, args);
    const client = this.channels.get(endpoint, action.insecure);
    const deadline = Date.now() + (call.callConfig.timeout ?? action.timeout ?? Infinity);
    try {
      const method = await this.definitions.methodOf(
        call.route,
        action,
        client,
        metadata,
        Date.now() + call.timeout,
      );
      const messages = trackCall(
        call,
        client.makeServerStreamRequest(
          method.path,
          identity,
          method.responseDeserialize,
          encode(method, message),
          metadata,
          { deadline },
        ),
      );
      // Cancelling is answered with an error, by which time the loop is no longer listening.
      messages.on('error', () => undefined);
      const check = setInterval(
        () => client.getChannel().getConnectivityState(false) === connectivityState.READY && connected(),
        CONNECTIVITY_CHECK_MS,
      );
      try {
        yield* messages;
      } finally {
        clearInterval(check);
        messages.cancel();
      }
    } catch (error) {
      this.reconnectAfterTimeout(error, client);
      this.rethrow(call, error);
    }
  }

  close(): void {
    this.channels.close();
  }

  private async prepare(
    call: Call,
    grpcAction: GrpcAction<unknown>,
    args: unknown,
  ): Promise<{ endpoint: string; metadata: Metadata; message: object }> {
    const { protoKey, action } = grpcAction;
    const { endpoint, headers } = await call.prepare();
    const metadata = new Metadata();
    for (const [key, value] of Object.entries(headers)) {
      if (key.endsWith('-bin')) metadata.set(key, Buffer.from(value, 'base64'));
      else if (/^[\w.-]+$/.test(key) && PRINTABLE.test(value)) metadata.set(key, value);
    }
    Object.assign(call.stats, { requestMethod: action, requestUrl: `${endpoint}/${protoKey}/${action}` });
    return { endpoint, metadata, message: (await grpcAction.params?.(args))?.body ?? (args as object) };
  }

  /** Behind a layer 4 load balancer, a missed deadline may be the only sign that a connection is dead. */
  private reconnectAfterTimeout(error: unknown, client: Client): void {
    if (
      isServiceError(error) &&
      error.code === status.DEADLINE_EXCEEDED &&
      this.settings.grpcRecreateService !== false
    )
      this.channels.replace(client);
  }

  private rethrow(call: Call, error: unknown): never {
    if (!isServiceError(error)) throw error;
    call.stats.grpcStatus = error.code;
    throw errorOf(error, call.route.service);
  }
}

/** Cancels the gRPC call when `call` is cancelled, and records its status and trailers. */
function trackCall<
  GrpcCall extends { cancel(): void; on(event: 'status', listener: (ended: StatusObject) => void): unknown },
>(call: Call, grpcCall: GrpcCall): GrpcCall {
  const cancel = () => grpcCall.cancel();
  if (call.isCancelled) cancel();
  call.onCancel = cancel;
  grpcCall.on('status', ({ code, metadata }) => {
    call.stats.grpcStatus = code;
    for (const [key, value] of Object.entries(metadata.getMap()))
      if (typeof value === 'string') call.debugHeaders[`x-api-trailer-${key}`] = value;
  });
  return grpcCall;
}
