import { worldOnScreen } from 'rxgraph/toolkit';
import type { GraphCore } from '../graph-core';

/** Once there have been too many blocks in view, HTML comes back only at this share of the limit, so that it cannot flicker. */
const RETURN_SHARE = 0.8;

/** Makes a function that tells whether blocks should be HTML now: at the detailed level, and under `liveHtmlLimit`. */
export function liveLevel<Meta>(graph: GraphCore<Meta>): () => boolean {
  let wasExceeded = false;
  let lastLimit = 0;
  return () => {
    const { camera, geometry, settings } = graph;
    const { liveHtmlLimit: limit = 0 } = settings;
    if (camera.level !== 'schematic' || !limit || limit !== lastLimit) wasExceeded = false;
    lastLimit = limit;
    if (camera.level !== 'schematic' || !limit) return camera.level === 'detailed';
    const allowed = wasExceeded ? Math.ceil(limit * RETURN_SHARE) : limit;
    wasExceeded = geometry.blocksIn(worldOnScreen(camera.state), allowed).length > allowed;
    return !wasExceeded;
  };
}
