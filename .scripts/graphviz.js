import { installWithApt, onPath } from './programs.js';

const isThere = () => ['dot', 'neato', 'sfdp'].every((name) => onPath([name]));

/** Installs Graphviz if it is missing and can be, and returns whether it is there. */
export function ensureGraphviz() {
  return isThere() || (installWithApt('graphviz') && isThere());
}
