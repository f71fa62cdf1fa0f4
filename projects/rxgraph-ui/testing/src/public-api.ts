export { RxgAvatarHarness, RxgCarouselHarness } from './display-harnesses';
export { RxgFieldHarness } from './field-harness';
export type { RxgFieldFilters } from './field-harness';
export {
  RxgSelectHarness,
  RxgTagsInputHarness,
  RxgTimePickerHarness,
  RxgTokenizedInputHarness,
} from './field-harnesses';
