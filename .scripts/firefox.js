import { installWithApt, onPath } from './programs.js';

const find = () => onPath(['firefox-esr', 'firefox']);

/** The path of a Firefox, which it installs if it is missing and can be; otherwise `undefined`. */
export function ensureFirefox() {
  return find() ?? (installWithApt('firefox-esr') ? find() : undefined);
}
