import type { Client, Metadata } from '@grpc/grpc-js';
import {
  fromJSON,
  loadSync,
  type MethodDefinition,
  type PackageDefinition,
  type ServiceDefinition,
} from '@grpc/proto-loader';
import type { Route } from '../actions/routes.js';
import { type GrpcAction, isRest, isStream } from '../actions/schema.js';
import { GatewayError } from '../client/contract.js';
import { reflect } from './reflect.js';

export type Method = MethodDefinition<object, object>;

/** Messages come out as JSON can hold them: 64-bit numbers and enums as text, bytes as base64. */
const AS_JSON = { longs: String, enums: String, bytes: String, defaults: true, oneofs: true };

interface Reflected {
  definition: Promise<PackageDefinition>;
  at: number;
}

/** The definitions of gRPC methods. Each proto file and each scope's reflection is separate, so names never clash. */
export class Definitions {
  private readonly fromFiles = new Map<Route, Method>();
  private readonly reflected = new Map<string, Reflected>();

  /** Reads the proto files now, so that a wrong name fails at the start. */
  constructor(routes: readonly Route[], includeDirs: readonly string[] = []) {
    const files = new Map<string, PackageDefinition>();
    for (const route of routes) {
      const { action } = route;
      if (isRest(action) || !action.protoPath) continue;
      const definition =
        files.get(action.protoPath) ??
        loadSync(action.protoPath, { ...AS_JSON, includeDirs: [...includeDirs, '.'] });
      files.set(action.protoPath, definition);
      this.fromFiles.set(route, methodIn(definition, action));
    }
  }

  async methodOf(
    route: Route,
    action: GrpcAction<unknown>,
    client: Client,
    metadata: Metadata,
    deadline: number,
  ): Promise<Method> {
    const known = this.fromFiles.get(route);
    if (known) return known;
    const fetchDefinition = async () =>
      fromJSON(await reflect(client, action.protoKey, metadata, deadline), AS_JSON);
    if (action.reflection === 'OnEveryRequest') return methodIn(await fetchDefinition(), action);

    const key = JSON.stringify([route.scope, route.endpoint, action.protoKey]);
    const cached = this.reflected.get(key) ?? { definition: fetchDefinition(), at: Date.now() };
    this.reflected.set(key, cached);
    if (Date.now() - cached.at > (action.reflectionRefreshSec ?? Infinity) * 1000) {
      cached.at = Date.now();
      // If this fails, the cached definition is used until the next refresh.
      fetchDefinition().then(
        (fresh) => (cached.definition = Promise.resolve(fresh)),
        () => undefined,
      );
    }
    const definition = await cached.definition.catch((error: unknown) => {
      if (this.reflected.get(key) === cached) this.reflected.delete(key);
      throw error;
    });
    return methodIn(definition, action);
  }
}

function methodIn(definition: PackageDefinition, action: GrpcAction<unknown>): Method {
  const name = `${action.protoKey}/${action.action}`;
  const method = (definition[action.protoKey] as Partial<ServiceDefinition> | undefined)?.[action.action];
  const methodError = (fault: string) => new GatewayError(500, 'GATEWAY_UNKNOWN_METHOD', `${name} ${fault}.`);
  if (!method?.path) throw methodError('is no method of the service. Check protoKey and action');
  if (method.requestStream) throw methodError('takes a stream, which a gateway cannot send');
  if (method.responseStream !== isStream(action))
    throw methodError(method.responseStream ? "streams. Give it type: 'serverStream'" : 'does not stream');
  return method;
}
