import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  RxgAvatar,
  RxgCarousel,
  RxgSelect,
  RxgSlide,
  RxgTagsInput,
  RxgTimePicker,
  RxgTokenizedInput,
} from 'rxgraph-ui';

@Component({
  selector: 'app-controls',
  imports: [
    ReactiveFormsModule,
    RxgAvatar,
    RxgCarousel,
    RxgSelect,
    RxgSlide,
    RxgTagsInput,
    RxgTimePicker,
    RxgTokenizedInput,
  ],
  template: `
    <rxg-select label="Format" [items]="formats" [formControl]="format" />
    <rxg-tags-input label="Tags" [value]="['nightly']" />
    <rxg-time-picker label="Start" />
    <rxg-tokenized-input label="Where" [fields]="[{ key: 'column' }]" [value]="[{ column: 'region' }]" />
    <rxg-avatar name="Data platform" />
    <rxg-carousel aria-label="Samples">
      <div rxgSlide>One</div>
      <div rxgSlide>Two</div>
    </rxg-carousel>
  `,
})
export class Controls {
  readonly formats = ['CSV', 'JSON'].map((label) => ({ value: label, label }));
  readonly format = new FormControl('CSV');
}
