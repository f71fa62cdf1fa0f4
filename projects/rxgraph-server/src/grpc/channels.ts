import { Client, credentials } from '@grpc/grpc-js';
import { readFileSync } from 'node:fs';
import type { Settings } from '../actions/config.js';

/** One connection to each gRPC endpoint, made when it is first needed. */
export class Channels {
  private readonly clients = new Map<string, Client>();
  private readonly rootCertificates: Buffer | null;

  constructor(private readonly settings: Settings) {
    this.rootCertificates = settings.caCertificatePath ? readFileSync(settings.caCertificatePath) : null;
  }

  get(endpoint: string, insecure = false): Client {
    const key = `${insecure} ${endpoint}`;
    let client = this.clients.get(key);
    if (client) return client;
    client = new Client(
      endpoint,
      insecure ? credentials.createInsecure() : credentials.createSsl(this.rootCertificates),
      {
        'grpc.max_receive_message_length': this.settings.maxResponseBytes,
        // By default a service that is back would be left waiting for up to two minutes.
        'grpc.initial_reconnect_backoff_ms': 200,
        'grpc.max_reconnect_backoff_ms': 5000,
        // From the shared pool, a new channel would get the very connection that it is to replace.
        'grpc.use_local_subchannel_pool': 1,
        ...this.settings.grpcOptions,
      },
    );
    this.clients.set(key, client);
    return client;
  }

  /** The next call connects anew. Those under way run to their end. */
  replace(client: Client): void {
    for (const [key, other] of this.clients) if (other === client) this.clients.delete(key);
    client.close();
  }

  close(): void {
    for (const client of this.clients.values()) this.replace(client);
  }
}
