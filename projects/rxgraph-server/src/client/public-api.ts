export { createGatewayClient } from './client.js';
export type { ClientOptions, GatewayClient, StreamOptions } from './client.js';
export { GatewayError } from './contract.js';
export type { Typed } from './contract.js';
