import { installWithApt, onPath } from './programs.js';

const find = () => onPath(['redis-server']);

/** Installs Redis if it is missing and can be, and returns the path of its server. */
export function ensureRedis() {
  const path = find() ?? (installWithApt('redis-server') && find());
  if (!path) throw new Error('The tests of rooms need redis-server. Install it, and put it on the PATH.');
  return path;
}
