export { MAX_COORDINATE } from 'rxgraph/toolkit';

/** How deep groups may nest. */
export const MAX_GROUP_DEPTH = 100;

/** How many blocks a graph may hold, and likewise connections and groups. Much more would exhaust a tab's memory. */
export const MAX_ENTITIES = 5_000_000;
