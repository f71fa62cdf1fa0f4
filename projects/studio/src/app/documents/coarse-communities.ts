import type { Graph } from 'rxgraph';
import { type Communities, findCommunities } from 'rxgraph/explore';
import { concatMap, type Observable, of } from 'rxjs';
import { communitiesWorker } from './workers';

/** How many categories have a colour of their own. */
const COLOURS = 10;
const RESOLUTIONS = [1, 0.2, 0.04];

const sizeOf = (communities: Communities['all']) =>
  communities.reduce((sum, { blockIds }) => sum + blockIds.length, 0);

/** Communities that are few enough to tell apart: it asks for larger ones while most blocks would be coloured as "Other". */
export function coarseCommunities(
  graph: Graph,
  [resolution, ...coarser] = RESOLUTIONS,
): Observable<Communities> {
  return findCommunities(graph, { resolution, worker: communitiesWorker }).pipe(
    concatMap((found) =>
      coarser.length && sizeOf(found.all.slice(0, COLOURS)) * 2 < sizeOf(found.all)
        ? coarseCommunities(graph, coarser)
        : of(found),
    ),
  );
}
