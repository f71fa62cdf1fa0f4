import { NgModule } from '@angular/core';
import { RxgAvatar } from './avatar/avatar';
import { RxgCarousel } from './carousel/carousel';
import { RxgSlide } from './carousel/slide';
import { RxgSelect } from './select/select';
import { RxgTagEditor } from './tags-input/tag-editor';
import { RxgTagsField } from './tags-input/tags-field';
import { RxgTagsInput } from './tags-input/tags-input';
import { RxgTagsPart } from './tags-input/tags-part';
import { RxgTimePicker } from './time-picker/time-picker';
import { RxgTokenFieldInput } from './tokenized-input/token-field';
import { RxgTokenPart } from './tokenized-input/token-part';
import { RxgTokenizedInput } from './tokenized-input/tokenized-input';

const PARTS = [
  RxgAvatar,
  RxgCarousel,
  RxgSlide,
  RxgSelect,
  RxgTagsInput,
  RxgTagsPart,
  RxgTagsField,
  RxgTagEditor,
  RxgTimePicker,
  RxgTokenizedInput,
  RxgTokenPart,
  RxgTokenFieldInput,
];

/** All the controls, for apps built on NgModules. */
@NgModule({ imports: PARTS, exports: PARTS })
export class RxgUiModule {}
