import { type ChannelOptions, Client, credentials } from '@grpc/grpc-js';
import { readFileSync } from 'node:fs';
import type { Settings } from '../actions/config.js';
import { MAX_TIMER_MS } from '../client/retry.js';

const HEALTH_CHECK = '/grpc.health.v1.Health/Check';
const identity = (bytes: Buffer) => bytes;

/** A connection that calls share. It is closed only once it has been retired and the last of them has left. */
export class Channel {
  isRetired = false;
  private users = 0;
  private healthChecks: NodeJS.Timeout | undefined;

  /** @param pingInterval Milliseconds between its keepalive pings, if it sends any. */
  constructor(
    readonly client: Client,
    private readonly pingInterval?: number,
  ) {}

  acquire(): this {
    const { pingInterval } = this;
    if (!this.users++ && pingInterval)
      this.healthChecks = setInterval(() => this.checkHealth(pingInterval), pingInterval).unref();
    return this;
  }

  release(): void {
    if (--this.users) return;
    clearInterval(this.healthChecks);
    if (this.isRetired) this.client.close();
  }

  /** The next call connects anew. Those under way, or waiting for the connection, run to their end. */
  retire(): void {
    if (!this.isRetired && !this.users) this.client.close();
    this.isRetired = true;
  }

  /**
   * Most gRPC servers hang up on a client that pings a few times within five minutes while they have sent nothing
   * (gRFC A8). Any answer resets that count, even UNIMPLEMENTED, so what this one says does not matter.
   */
  private checkHealth(timeout: number): void {
    const options = { deadline: Date.now() + timeout };
    this.client.makeUnaryRequest(HEALTH_CHECK, identity, identity, Buffer.alloc(0), options, () => undefined);
  }
}

/**
 * The connections to gRPC endpoints, each made when it is first needed. Streams have their own, with keepalive pings.
 * Other calls have a deadline instead, and so may wait for a service that is too busy to answer a ping.
 */
export class Channels {
  private readonly channels = new Map<string, Channel>();
  private readonly rootCertificates: Buffer | null;

  constructor(private readonly settings: Settings) {
    this.rootCertificates = settings.caCertificatePath ? readFileSync(settings.caCertificatePath) : null;
  }

  /** The caller must `release` it. */
  acquire(endpoint: string, insecure: boolean | undefined, kind: 'unary' | 'stream'): Channel {
    const key = `${kind} ${!!insecure} ${endpoint}`;
    const known = this.channels.get(key);
    if (known && !known.isRetired) return known.acquire();

    const { grpcKeepaliveTime: time, grpcOptions = {}, maxResponseBytes } = this.settings;
    const pings =
      kind === 'stream' && time > 0 && 2 * time <= MAX_TIMER_MS && !('grpc.keepalive_time_ms' in grpcOptions);
    const options: ChannelOptions = {
      'grpc.max_receive_message_length': maxResponseBytes,
      // By default a service that is back would be left waiting for up to two minutes.
      'grpc.initial_reconnect_backoff_ms': 200,
      'grpc.max_reconnect_backoff_ms': 5000,
      // From the shared pool, a new channel would get the very connection that it is to replace.
      'grpc.use_local_subchannel_pool': 1,
      ...(pings && { 'grpc.keepalive_time_ms': time, 'grpc.keepalive_timeout_ms': 2 * time }),
      ...grpcOptions,
    };
    const security = insecure ? credentials.createInsecure() : credentials.createSsl(this.rootCertificates);
    const channel = new Channel(new Client(endpoint, security, options), pings ? time : undefined);
    this.channels.set(key, channel);
    return channel.acquire();
  }

  close(): void {
    for (const channel of this.channels.values()) channel.retire();
  }
}
