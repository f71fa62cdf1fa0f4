export { RxgAvatar } from './avatar/avatar';
export type { RxgAvatarStatus } from './avatar/avatar';
export { RxgCarousel } from './carousel/carousel';
export { RxgSlide } from './carousel/slide';
export { RxgUiModule } from './module';
export { RxgSelect } from './select/select';
export type { RxgSelectItem } from './select/select';
export type { RxgFault } from './shared/field';
export type { RxgOption } from './shared/options';
export { provideRxgUiWords } from './shared/words';
export type { RxgUiWords } from './shared/words';
export type { RxgTagProps, RxgTagRefusal, RxgTagValidator } from './tags-input/tag-rules';
export { RxgTagsInput } from './tags-input/tags-input';
export type { RxgTimeSteps, RxgTimeUnit } from './time-picker/allowed-times';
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
export { RxgTokenOptions as ɵRxgTokenOptions } from './tokenized-input/token-options';
