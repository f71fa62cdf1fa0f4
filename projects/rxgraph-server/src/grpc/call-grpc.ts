import { type Client, connectivityState, Metadata, status, type StatusObject } from '@grpc/grpc-js';
import type { Call } from '../actions/call.js';
import type { Settings } from '../actions/config.js';
import type { Route } from '../actions/routes.js';
import type { GrpcAction, StreamAction } from '../actions/schema.js';
import { Channels } from './channels.js';
import { Definitions } from './definitions.js';
import { encode } from './encode.js';
import { errorOf, isPassing, isServiceError } from './status.js';

const asIs = (bytes: Buffer) => bytes;
const QUIET_MS = 1000;
const PRINTABLE = /^[ -~]*$/;

/** Makes the gRPC calls of one gateway. */
export class GrpcCaller {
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
    const { endpoint, metadata, message } = await this.prepare(call, action, call.given.args);
    const mayPass = (error: unknown) =>
      isServiceError(error) && (this.settings.grpcRetryCondition ?? isPassing)(error);
    const attempt = async () => {
      const client = this.channels.get(endpoint, action.insecure);
      const deadline = Date.now() + call.timeout;
      try {
        const method = await this.definitions.methodOf(call.route, action, client, metadata, deadline);
        return await new Promise((resolve, reject) => {
          let outcome: () => void;
          const sent = client.makeUnaryRequest(
            method.path,
            asIs,
            method.responseDeserialize,
            encode(method, message),
            metadata,
            { deadline },
            (error, answer) => {
              outcome = () => (error ? reject(error) : resolve(answer));
            },
          );
          // The status, with its trailing metadata, follows the answer.
          follow(call, sent).on('status', () => outcome());
        });
      } catch (error) {
        this.noteFailure(error, client);
        throw error;
      }
    };
    return call.retrying(false, mayPass, attempt).catch((error: unknown) => this.rethrow(call, error));
  }

  /**
   * The service is read only as fast as the messages are taken, and leaving the loop cancels the call.
   *
   * @param connected Told now and then that the service is reached, since one with nothing to say sends no sign.
   */
  async *stream(
    call: Call,
    action: StreamAction<unknown>,
    args: unknown,
    connected: () => void,
  ): AsyncGenerator<unknown> {
    const { endpoint, metadata, message } = await this.prepare(call, action, args);
    const client = this.channels.get(endpoint, action.insecure);
    const deadline = Date.now() + (call.given.timeout ?? action.timeout ?? Infinity);
    try {
      const method = await this.definitions.methodOf(
        call.route,
        action,
        client,
        metadata,
        Date.now() + call.timeout,
      );
      const messages = follow(
        call,
        client.makeServerStreamRequest(
          method.path,
          asIs,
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
        QUIET_MS,
      );
      try {
        yield* messages;
      } finally {
        clearInterval(check);
        messages.cancel();
      }
    } catch (error) {
      this.noteFailure(error, client);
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
    Object.assign(call.facts, { requestMethod: action, requestUrl: `${endpoint}/${protoKey}/${action}` });
    return { endpoint, metadata, message: (await grpcAction.params?.(args))?.body ?? (args as object) };
  }

  /** Behind a load balancer that only forwards packets, a connection can be dead with nothing to show for it but this. */
  private noteFailure(error: unknown, client: Client): void {
    if (
      isServiceError(error) &&
      error.code === status.DEADLINE_EXCEEDED &&
      this.settings.grpcRecreateService !== false
    )
      this.channels.replace(client);
  }

  private rethrow(call: Call, error: unknown): never {
    if (!isServiceError(error)) throw error;
    call.facts.grpcStatus = error.code;
    throw errorOf(error, call.route.service);
  }
}

/** Ties a gRPC call to its caller, and notes how it ends. */
function follow<
  Sent extends { cancel(): void; on(event: 'status', listener: (ended: StatusObject) => void): unknown },
>(call: Call, sent: Sent): Sent {
  const cancel = () => sent.cancel();
  if (call.isCancelled) cancel();
  call.onCancel = cancel;
  sent.on('status', ({ code, metadata }) => {
    call.facts.grpcStatus = code;
    for (const [key, value] of Object.entries(metadata.getMap()))
      if (typeof value === 'string') call.debugHeaders[`x-api-trailer-${key}`] = value;
  });
  return sent;
}
