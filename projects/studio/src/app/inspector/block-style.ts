import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import type { Block, BlockStyle, Graph } from 'rxgraph';
import { RxgSelect, type RxgSelectItem } from 'rxgraph-ui';
import { hasCard } from '../blocks/cards';
import { Icon } from '../shell/icon';
import { LineSelect } from './line-select';
import { ShapePicker } from './shape-picker';
import { sharedValue } from './shared-value';

const NUMBERS = [
  { field: 'borderWidth', label: 'Border', min: 0, max: 20, usual: '1' },
  { field: 'radius', label: 'Radius', min: 0, max: 200, usual: '8' },
  { field: 'fontSize', label: 'Font size', min: 4, max: 200, usual: '14' },
] as const;

const ALIGNMENTS = [
  {
    field: 'align',
    label: 'Align',
    usual: 'center',
    names: { left: 'Left', center: 'Centre', right: 'Right' },
  },
  {
    field: 'verticalAlign',
    label: 'Vertically',
    usual: 'middle',
    names: { top: 'Top', middle: 'Middle', bottom: 'Bottom' },
  },
] as const;

/**
 * The shape, border and text of the selected blocks. A card's template decides how it looks, so a task that is given a
 * shape becomes a plain block, and keeps its fields. A note or a switch would lose its content, and is left as it is.
 */
@Component({
  selector: 'studio-block-style',
  imports: [Icon, LineSelect, RxgSelect, ShapePicker],
  templateUrl: './block-style.html',
  styleUrl: './fields.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BlockStyleFields {
  readonly graph = input.required<Graph>();
  readonly blocks = input.required<readonly Block[]>();

  private readonly icon = viewChild.required<TemplateRef<{ $implicit: never }>>('icon');

  protected readonly plain = computed(() => this.blocks().filter((block) => !hasCard(block)));
  protected readonly shapeable = computed(() =>
    this.blocks().filter((block) => block.is === 'task' || !hasCard(block)),
  );
  protected readonly shape = computed(() =>
    sharedValue(this.shapeable(), (block) => (hasCard(block) ? null : (block.style?.shape ?? 'rectangle'))),
  );
  protected readonly dash = computed(() => sharedValue(this.plain(), ({ style }) => style?.dash ?? 'solid'));
  protected readonly numbers = computed(() =>
    NUMBERS.map((number) => ({
      ...number,
      value: sharedValue(this.plain(), ({ style }) => style?.[number.field]),
      disabled:
        number.field === 'radius' &&
        !this.plain().some(({ style }) => (style?.shape ?? 'rectangle') === 'rectangle'),
    })),
  );
  protected readonly alignments = computed(() =>
    ALIGNMENTS.map(({ field, label, usual, names }) => ({
      field,
      label,
      value: sharedValue(this.plain(), ({ style }): string => style?.[field] ?? usual),
      items: Object.entries(names).map(([value, label]): RxgSelectItem => ({
        value,
        label,
        icon: this.icon(),
      })),
    })),
  );

  protected setShape(shape: string): void {
    const { blocks } = this.graph();
    blocks.update(
      this.shapeable()
        .flatMap(({ id }) => blocks.get(id) ?? [])
        .map(({ id, is, style }) => ({ id, is: is === 'task' ? undefined : is, style: { ...style, shape } })),
    );
  }

  protected set(field: keyof BlockStyle, value: string | number | undefined): void {
    const { blocks } = this.graph();
    blocks.update(
      this.plain()
        .flatMap(({ id }) => blocks.get(id) ?? [])
        .map(({ id, style }) => ({ id, style: { ...style, [field]: value } })),
    );
  }

  /** An empty field goes back to the default. */
  protected setNumber(field: keyof BlockStyle, input: HTMLInputElement): void {
    if (input.reportValidity()) this.set(field, input.value ? input.valueAsNumber : undefined);
  }
}
