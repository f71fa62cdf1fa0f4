import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Block } from 'rxgraph';
import { canvasField, isWebAddress, noteHtml } from './note';

/** A card of a JSON Canvas, zoomed in: Markdown, a file or a link. */
@Component({
  selector: 'studio-note-card',
  template: `
    @if (address()) {
      <div class="reference">
        <strong>{{ block().is === 'file' ? block().name : 'Link' }}</strong>
        @if (isLink()) {
          <a [href]="address()" target="_blank" rel="noreferrer">{{ address() }}</a>
        } @else {
          <span>{{ address() }}</span>
        }
      </div>
    } @else {
      <div class="markdown" [innerHTML]="html()"></div>
    }
  `,
  styleUrls: ['./card.css', './note-card.css'],
  host: { '[style.--edge]': 'block().style?.stroke', '[style.--tint]': 'block().style?.fill' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NoteCard {
  readonly block = input.required<Block>();

  private readonly text = computed(() => canvasField(this.block(), 'text'));
  protected readonly html = computed(() => noteHtml(this.text()));
  protected readonly address = computed(
    () => canvasField(this.block(), 'url') || canvasField(this.block(), 'file'),
  );
  protected readonly isLink = computed(() => isWebAddress(this.address()));
}
