import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import type { Graph } from 'rxgraph';
import { Documents } from '../documents/documents';
import { Icon } from '../shell/icon';
import { linkTo } from './room-link';
import { SharedDocuments } from './shared-documents';
import { Sharing } from './sharing';

/** Shares the open document, and shows its link. */
@Component({
  selector: 'studio-share-button',
  imports: [Icon],
  template: `
    <button class="button" popovertarget="share" [disabled]="!!documents.loading()" (click)="share()">
      <studio-icon name="share" />Share
    </button>
    <section #panel id="share" class="panel" popover aria-label="Sharing" data-rxg-native>
      @if (link(); as link) {
        <label for="share-link">Anyone with this link can edit</label>
        <div class="row">
          <input #field id="share-link" class="field" readonly [value]="link" (focus)="field.select()" />
          <button class="button primary" (click)="copy(field)">
            {{ copied() === link ? 'Copied' : 'Copy' }}
          </button>
        </div>
        <label for="share-name">Your name</label>
        <div class="row">
          <input
            #name
            id="share-name"
            class="field"
            maxlength="40"
            dir="auto"
            [value]="sharing.userName()"
            (change)="rename(name)"
          />
          <button class="button" (click)="shared.keepOwnCopy(); panel.hidePopover()">
            Leave with a copy
          </button>
        </div>
      } @else {
        Making a link…
      }
    </section>
  `,
  styles: `
    section:popover-open {
      inset: 56px 12px auto auto;
      display: grid;
      gap: 6px;
      width: min(440px, 100vw - 24px);
      margin: 0;
      padding: 14px 16px 16px;
      color: var(--text);
    }
    label {
      color: var(--text-soft);
    }
    .row {
      display: flex;
      gap: 8px;
    }
    .row + label {
      margin-top: 8px;
    }
    input {
      flex: 1;
      min-width: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShareButton {
  readonly graph = input.required<Graph>();

  protected readonly documents = inject(Documents);
  protected readonly shared = inject(SharedDocuments);
  protected readonly sharing = inject(Sharing);
  protected readonly link = computed(() => this.sharing.room() && linkTo(this.sharing.room()?.id));
  protected readonly copied = signal('');

  private readonly panel = viewChild.required<ElementRef<HTMLElement>>('panel');

  protected async share(): Promise<void> {
    this.copied.set('');
    if (!this.sharing.room()) await this.shared.share(this.graph());
    if (!this.sharing.room()) this.panel().nativeElement.hidePopover();
  }

  /** Where the browser refuses, the link is left selected for the user to copy. */
  protected async copy(field: HTMLInputElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(field.value);
      this.copied.set(field.value);
    } catch {
      field.focus();
    }
  }

  protected rename(field: HTMLInputElement): void {
    this.sharing.rename((field.value = field.value.trim() || this.sharing.userName()));
  }
}
