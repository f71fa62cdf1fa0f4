export { collaborate } from './collaborate';
export type { CollaborateOptions, Collaboration } from './collaborate';
export type { Awareness } from './presence/awareness';
export type { Activity, Peer, Presence, User } from './presence/presence';
