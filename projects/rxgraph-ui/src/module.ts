import { NgModule } from '@angular/core';
import { RxgAvatar } from './avatar/avatar';
import { RxgCarousel } from './carousel/carousel';
import { RxgSlide } from './carousel/slide';
import { RxgSelect } from './select/select';
import { RxgTagsInput } from './tags-input/tags-input';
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
  RxgTimePicker,
  RxgTokenizedInput,
  RxgTokenPart,
  RxgTokenFieldInput,
];

/** All the controls, for apps built on NgModules. */
@NgModule({ imports: PARTS, exports: PARTS })
export class RxgUiModule {}
