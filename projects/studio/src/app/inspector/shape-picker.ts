import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { Preview, shapePicture } from '../shell/preview';
import { SHAPE_NAMES } from './style-choices';

const SHAPES = Object.entries(SHAPE_NAMES).map(([value, name]) => ({
  value,
  name,
  picture: shapePicture(value),
}));

/** The built-in shapes as a grid of radio buttons. */
@Component({
  selector: 'studio-shape-picker',
  imports: [Preview],
  template: `
    @for (shape of shapes; track shape.value) {
      <label [title]="shape.name">
        <input
          type="radio"
          name="shape"
          [attr.aria-label]="shape.name"
          [checked]="shape.value === value()"
          (change)="picked.emit(shape.value)"
        />
        <studio-preview [picture]="shape.picture" />
      </label>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: repeat(8, minmax(0, 1fr));
    }
    label {
      position: relative;
      display: grid;
      place-content: center;
      height: 28px;
      border-radius: 6px;
      color: var(--text-soft);
    }
    label:hover {
      background: var(--surface-sunken);
      color: var(--text);
    }
    label:has(:checked) {
      background: var(--accent-tint);
      color: var(--accent);
    }
    input {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      margin: 0;
      border-radius: inherit;
      appearance: none;
      cursor: pointer;
    }
    input:checked {
      border: 1px solid;
    }
  `,
  host: { role: 'radiogroup', 'aria-label': 'Shape' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShapePicker {
  readonly value = input.required<string | null>();
  readonly picked = output<string>();

  protected readonly shapes = SHAPES;
}
