import type { Peer } from './presence';

/** Each is dark enough for white text, and light enough for a dark page. None is blue, which is one's own selection. */
const COLOURS = ['#d6336c', '#2b8a3e', '#d9480f', '#7950f2', '#0b8793', '#ae3ec9', '#a16a00', '#5c7f0a'];

export function defaultColour(id: number): string {
  return COLOURS[id % COLOURS.length];
}

/** `colour`, unless a peer with a lower id has it and another is free. So of two who clash, just one changes. */
export function distinctColour(id: number, colour: string, peers: readonly Peer[]): string {
  if (!peers.some((peer) => peer.color === colour && peer.id < id)) return colour;
  return COLOURS.find((one) => !peers.some(({ color }) => color === one)) ?? colour;
}
