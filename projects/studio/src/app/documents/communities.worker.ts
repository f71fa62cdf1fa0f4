import { serveCommunities } from 'rxgraph/explore';

serveCommunities();
