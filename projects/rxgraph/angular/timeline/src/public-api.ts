export { RxgTimeline, RxTimelineModule } from './timeline';
