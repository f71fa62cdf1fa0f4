export { colourBy } from './colours/colour-by';
export { colourLegend, type ColourLegendOptions } from './colours/colour-legend';
export { type Colours, coloursOf } from './colours/colours-of';
export type { ColourCount, ColourScale, ColourValue, Legend, LegendEntry } from './colours/legend';
export type { ColourOptions } from './colours/options';
export type { Communities, Community } from './communities/communities';
export { type CommunityOptions, findCommunities } from './communities/find-communities';
export { groupByCommunity } from './communities/group-by-community';
export { serveCommunities } from './communities/worker';
