export { RxgAvatar } from './avatar/avatar';
export type { RxgAvatarStatus } from './avatar/avatar';
export { RxgCarousel } from './carousel/carousel';
export type { RxgCarouselIds } from './carousel/carousel';
export { RxgSlide } from './carousel/slide';
export { RxgUiModule } from './module';
export { RxgSelect } from './select/select';
export type { RxgSelectItem } from './select/select';
export type { RxgFieldIds } from './shared/field-options';
export type { RxgFault } from './shared/field-state';
export type { RxgOption } from './shared/options';
export type { RxgPlacement, RxgPositioning } from './shared/positioning';
export { provideRxgUiWords } from './shared/words';
export type { RxgUiWords } from './shared/words';
export type { RxgInputAttributes } from './tags-input/input-attributes';
export { RxgTagEditor } from './tags-input/tag-editor';
export type { RxgTagProps, RxgTagRefusal, RxgTagValidator } from './tags-input/tag-rules';
export { RxgTagsField } from './tags-input/tags-field';
export { RxgTagsInput } from './tags-input/tags-input';
export type { RxgTagsInputIds } from './tags-input/tags-options';
export { RxgTagsPart } from './tags-input/tags-part';
export type { RxgTagsPartName } from './tags-input/tags-part';
export type { RxgTimeSteps, RxgTimeUnit } from './time-picker/allowed-times';
export type { RxgTimePickerIds } from './time-picker/time-options';
export { RxgTimePicker } from './time-picker/time-picker';
export { RxgTokenPart } from './tokenized-input/token-part';
export { RxgTokenEditor } from './tokenized-input/token-editor';
export { RxgTokenFieldInput } from './tokenized-input/token-field';
export { RxgTokenizedInput } from './tokenized-input/tokenized-input';
export type {
  RxgSuggest,
  RxgSuggestion,
  RxgSuggestionContext,
  RxgSuggestions,
  RxgToken,
  RxgTokenField,
  RxgTokenFocus,
  RxgTokenKey,
  RxgTokenKeyContext,
  RxgTokenValue,
} from './tokenized-input/tokens';

// Base classes, which Angular needs to be able to import. No part of the public API.
export { RxgControl as ɵRxgControl } from './shared/control';
export { RxgField as ɵRxgField } from './shared/field';
export { RxgFieldFocus as ɵRxgFieldFocus } from './shared/field-focus';
export { RxgFieldInput as ɵRxgFieldInput } from './shared/field-input';
export { RxgFieldOptions as ɵRxgFieldOptions } from './shared/field-options';
export { RxgFieldState as ɵRxgFieldState } from './shared/field-state';
export { RxgTagList as ɵRxgTagList } from './tags-input/tag-list';
export { RxgTagsOptions as ɵRxgTagsOptions } from './tags-input/tags-options';
export { RxgTimeOptions as ɵRxgTimeOptions } from './time-picker/time-options';
export { RxgTokenOptions as ɵRxgTokenOptions } from './tokenized-input/token-options';
