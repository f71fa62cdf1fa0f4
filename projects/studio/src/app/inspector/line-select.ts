import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  output,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import { RxgSelect, type RxgSelectItem } from 'rxgraph-ui';
import { linePicture, type Picture, Preview } from '../shell/preview';
import { DASH_NAMES, MARKER_NAMES } from './style-choices';

/** Picks a line's dashes, or the marker at one of its ends, from pictures. */
@Component({
  selector: 'studio-line-select',
  imports: [Preview, RxgSelect],
  template: `
    <rxg-select
      [label]="label()"
      [items]="items()"
      [value]="name()"
      [placeholder]="value() === null ? 'Mixed' : 'Custom'"
      (valueChange)="$event && picked.emit($event)"
    />
    <ng-template #icon let-item><studio-preview [picture]="pictures()[item.value]" /></ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LineSelect {
  readonly label = input.required<string>();
  readonly field = input.required<'dash' | 'sourceMarker' | 'targetMarker'>();
  /** `null` where the selected entities differ. */
  readonly value = input.required<string | readonly number[] | null>();
  readonly picked = output<string>();

  private readonly icon = viewChild.required<TemplateRef<{ $implicit: never }>>('icon');
  private readonly names = computed(() => (this.field() === 'dash' ? DASH_NAMES : MARKER_NAMES));

  protected readonly items = computed(() =>
    Object.entries(this.names()).map(([value, label]): RxgSelectItem => ({
      value,
      label,
      icon: this.icon(),
    })),
  );
  protected readonly pictures = computed(() => {
    const field = this.field();
    return Object.fromEntries(Object.keys(this.names()).map((name) => [name, pictureOf(field, name)]));
  });
  /** A file may have a list of lengths for its dashes, or a marker that Studio does not know. */
  protected readonly name = computed(
    () => this.items().find(({ value }) => value === this.value())?.value ?? null,
  );
}

const pictures = new Map<string, Picture>();

/** Kept, since the controls are made anew for each selection. */
function pictureOf(field: string, name: string): Picture {
  const key = `${field} ${name}`;
  const picture = pictures.get(key) ?? linePicture({ [field]: name });
  pictures.set(key, picture);
  return picture;
}
