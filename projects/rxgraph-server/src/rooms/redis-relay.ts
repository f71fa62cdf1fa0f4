import type { Redis } from 'ioredis';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { badOption, type RoomsOptions } from './options.js';
import type { Report } from './report.js';
import { type ChannelListener, RoomChannel } from './room-channel.js';

const BEAT_MS = 1000;
/** A connection that leaves a command unanswered for this long is replaced. */
const SOCKET_TIMEOUT_MS = 15_000;

/**
 * The connections to Redis, which rooms work without whenever they must. Hocuspocus's extension is not used: it skips
 * storing when it cannot take a lock, relays what is not stored yet, and does not make up for an outage.
 */
export class RedisRelay {
  private readonly publisher: Redis;
  private readonly subscriber: Redis;
  private readonly prefix: string;
  private readonly channels = new Map<string, RoomChannel>();
  /** For each room that closed during an outage, its last message. Others learn from it that they missed something. */
  private readonly goodbyes = new Map<string, Buffer>();
  private readonly timer: NodeJS.Timeout;
  private isDown = false;

  constructor(
    options: NonNullable<RoomsOptions['redis']>,
    private readonly report: Report,
  ) {
    const { url, prefix = 'rxgraph-rooms' } = typeof options === 'string' ? { url: options } : options;
    if (!/^rediss?:\/\/./.test(url))
      throw badOption('give `redis` a URL that starts with redis:// or rediss://.');
    this.prefix = `${prefix}:1:`;
    this.publisher = this.connect(url);
    this.subscriber = this.connect(url);
    this.publisher.on('ready', () => {
      for (const [key, goodbye] of this.goodbyes) this.sayGoodbye(key, goodbye);
      for (const channel of this.channels.values()) channel.announce();
    });
    this.subscriber.on('ready', () => {
      for (const [key, channel] of this.channels) this.subscribe(key, channel);
    });
    this.subscriber.on('messageBuffer', (key: Buffer, message: Buffer) => {
      try {
        this.channels.get(key.toString())?.receive(message);
      } catch (error) {
        report(
          'malformed',
          `A message on the Redis channel ${JSON.stringify(String(key))} is not ours.`,
          error,
        );
      }
    });
    this.timer = setInterval(() => {
      // A subscriber sends nothing otherwise, and so would never notice a dead connection.
      this.subscriber.ping().catch(() => undefined);
      for (const channel of this.channels.values()) channel.beat();
    }, BEAT_MS).unref();
  }

  open(name: string, listener: ChannelListener): RoomChannel {
    const key = this.prefix + name;
    const channel = new RoomChannel(
      listener,
      (message) => void this.publisher.publish(key, message).catch((error: unknown) => this.failed(error)),
      (goodbye) => {
        this.channels.delete(key);
        if (this.subscriber.status === 'ready') this.subscriber.unsubscribe(key).catch(() => undefined);
        this.sayGoodbye(key, goodbye);
      },
    );
    this.channels.set(key, channel);
    this.subscribe(key, channel);
    return channel;
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    // Gives the last messages a moment to leave.
    await Promise.race([this.publisher.ping().catch(() => undefined), sleep(BEAT_MS, 0, { ref: false })]);
    this.isDown = true;
    this.publisher.disconnect();
    this.subscriber.disconnect();
  }

  private connect(url: string): Redis {
    const client = new (loadRedis())(url, {
      enableOfflineQueue: false,
      autoResubscribe: false,
      maxRetriesPerRequest: 0,
      socketTimeout: SOCKET_TIMEOUT_MS,
      retryStrategy: (attempt) => Math.min(100 * attempt, 2000),
    });
    client.on('ready', () => {
      if (this.publisher.status === 'ready' && this.subscriber.status === 'ready') this.isDown = false;
    });
    return client.on('error', (error) => this.reportOutage(error));
  }

  private subscribe(key: string, channel: RoomChannel): void {
    // ioredis would send it during its own first commands, which then fail. All subscribe once it is ready.
    if (this.subscriber.status !== 'ready') return;
    this.subscriber.subscribe(key).then(
      () => this.channels.get(key) === channel && channel.subscribed(),
      (error: unknown) => this.failed(error),
    );
  }

  private sayGoodbye(key: string, goodbye: Buffer): void {
    this.goodbyes.delete(key);
    this.publisher.publish(key, goodbye).catch(() => this.goodbyes.set(key, goodbye));
  }

  /** A command fails while a connection is being made too, which is no news. An answer such as NOPERM is. */
  private failed(error: unknown): void {
    if (error instanceof Error && error.name === 'ReplyError') this.reportOutage(error);
  }

  private reportOutage(error: unknown): void {
    if (!this.isDown)
      this.report(
        'unavailable',
        'Redis failed. Edits are stored, and reach other processes once it is back.',
        error,
      );
    this.isDown = true;
  }
}

function loadRedis(): typeof Redis {
  try {
    return createRequire(import.meta.url)('ioredis') as typeof Redis;
  } catch (cause) {
    throw new Error('attachRooms: `redis` needs ioredis. Run `npm install ioredis@5`.', { cause });
  }
}
