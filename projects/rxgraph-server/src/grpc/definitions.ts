import type { Client, Metadata } from '@grpc/grpc-js';
import protobuf, { type Root, type Type } from 'protobufjs';
import type { Route } from '../actions/routes.js';
import { type GrpcAction, isRest, isStream } from '../actions/schema.js';
import { GatewayError } from '../client/contract.js';
import { loadProto } from './load-proto.js';
import { reflect } from './reflect.js';

export interface Method {
  readonly path: string;
  readonly request: Type;
  readonly response: Type;
}

interface Reflected {
  root: Promise<Root>;
  at: number;
}

/** The definitions of gRPC methods. Each proto file and each scope's reflection is separate, so names never clash. */
export class Definitions {
  private readonly fromFiles = new Map<Route, Method>();
  private readonly reflected = new Map<string, Reflected>();

  /** Reads the proto files now, so that a wrong name fails at the start. */
  constructor(routes: readonly Route[], includeDirs: readonly string[] = []) {
    const files = new Map<string, Root>();
    for (const route of routes) {
      const { action } = route;
      if (isRest(action) || !action.protoPath) continue;
      const root = files.get(action.protoPath) ?? loadProto(action.protoPath, [...includeDirs, '.']);
      files.set(action.protoPath, root);
      this.fromFiles.set(route, methodIn(root, action));
    }
  }

  fromFile(route: Route): Method | undefined {
    return this.fromFiles.get(route);
  }

  /** It may wait for another call's reflection, and so for longer than `deadline`. */
  async byReflection(
    route: Route,
    action: GrpcAction<unknown>,
    client: Client,
    metadata: Metadata,
    deadline: number,
  ): Promise<Method> {
    const fetchRoot = () => reflect(client, action.protoKey, metadata, deadline);
    if (action.reflection === 'OnEveryRequest') return methodIn(await fetchRoot(), action);

    const key = JSON.stringify([route.scope, route.endpoint, action.protoKey]);
    const shared = this.reflected.get(key);
    const cached = shared ?? this.cache(key, fetchRoot());
    if (Date.now() - cached.at > (action.reflectionRefreshSec ?? Infinity) * 1000) {
      cached.at = Date.now();
      // If this fails, the cached definition is used until the next refresh.
      fetchRoot().then(
        (fresh) => (cached.root = Promise.resolve(fresh)),
        () => undefined,
      );
    }
    const root = await cached.root.catch((error: unknown) => {
      if (!shared) throw error;
      // Another call's reflection had that call's deadline and credentials, so its failure is not this call's.
      return this.cache(key, fetchRoot()).root;
    });
    return methodIn(root, action);
  }

  private cache(key: string, root: Promise<Root>): Reflected {
    const entry = { root, at: Date.now() };
    this.reflected.set(key, entry);
    root.catch(() => this.reflected.get(key) === entry && this.reflected.delete(key));
    return entry;
  }
}

function methodIn(root: Root, action: GrpcAction<unknown>): Method {
  const name = `${action.protoKey}/${action.action}`;
  const service = root.lookup(action.protoKey, [protobuf.Service]) as protobuf.Service | null;
  const methods = service?.fullName === `.${action.protoKey}` ? service.methodsArray : [];
  const method = methods.find((one) => one.name === action.action);
  const methodError = (fault: string) => new GatewayError(500, 'GATEWAY_UNKNOWN_METHOD', `${name} ${fault}.`);
  if (!method) throw methodError('is no method of the service. Check protoKey and action');
  if (method.requestStream) throw methodError('takes a stream, which a gateway cannot send');
  if (!!method.responseStream !== isStream(action))
    throw methodError(method.responseStream ? "streams. Give it type: 'serverStream'" : 'does not stream');
  return {
    path: `/${name}`,
    request: method.resolvedRequestType as Type,
    response: method.resolvedResponseType as Type,
  };
}
