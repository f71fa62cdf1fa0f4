/** No coordinate or size may be larger. Up to here a double still places a pixel exactly at any usable scale. */
export const MAX_COORDINATE = 1e9;
