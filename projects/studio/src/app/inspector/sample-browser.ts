import { ChangeDetectionStrategy, Component, effect, inject, signal } from '@angular/core';
import { RxgCarousel, RxgSlide } from 'rxgraph-ui';
import { Documents, SAMPLES } from '../documents/documents';
import { Notices } from '../shell/notices';
import { Thumbnails } from './thumbnails';

@Component({
  selector: 'studio-sample-browser',
  imports: [RxgCarousel, RxgSlide],
  template: `
    <rxg-carousel aria-label="Samples" spacing="8px" loop [(index)]="index">
      @for (name of names; track name) {
        <div rxgSlide>
          <button (click)="documents.openSample(name)">
            <span>
              @if (thumbnails.urls()[name]; as url) {
                <img alt="" draggable="false" [src]="url" />
              }
            </span>
            {{ name }}
          </button>
        </div>
      }
    </rxg-carousel>
  `,
  styles: `
    button {
      display: grid;
      gap: 6px;
      width: 100%;
      padding: 0 0 6px;
      overflow: hidden;
      border: 1px solid var(--line);
      border-radius: 8px;
      outline-offset: -2px;
      background: none;
      font-weight: 500;
      cursor: pointer;
    }
    span {
      height: 130px;
      background: light-dark(#f7f8fa, #12141a);
    }
    img {
      width: 100%;
      height: 130px;
      object-fit: contain;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SampleBrowser {
  protected readonly documents = inject(Documents);
  protected readonly thumbnails = inject(Thumbnails);
  protected readonly names = [...SAMPLES.keys()];
  protected readonly index = signal(0);

  constructor() {
    const notices = inject(Notices);
    effect(
      () =>
        void this.thumbnails.make(this.names[this.index()]).catch((error: unknown) => notices.error(error)),
    );
  }
}
