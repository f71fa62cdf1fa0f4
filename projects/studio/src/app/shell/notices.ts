import { ChangeDetectionStrategy, Component, inject, Injectable, signal } from '@angular/core';
import { Icon } from './icon';

interface Notice {
  readonly kind: 'error' | 'warning';
  readonly title: string;
  readonly lines: readonly string[];
}

/** What Studio has to tell the user. A notice stays until it is dismissed or replaced. */
@Injectable({ providedIn: 'root' })
export class Notices {
  readonly current = signal<Notice | undefined>(undefined);

  error(error: unknown): void {
    this.current.set({
      kind: 'error',
      title: error instanceof Error ? error.message : String(error),
      lines: [],
    });
  }

  warn(title: string, lines: readonly string[]): void {
    this.current.set(lines.length ? { kind: 'warning', title, lines } : undefined);
  }
}

@Component({
  selector: 'studio-notice',
  imports: [Icon],
  template: `
    @if (notices.current(); as notice) {
      <div class="panel" [class]="notice.kind" [attr.role]="notice.kind === 'error' ? 'alert' : 'status'">
        <div class="words" tabindex="0">
          <strong>{{ notice.title }}</strong>
          @for (line of notice.lines; track $index) {
            <p>{{ line }}</p>
          }
        </div>
        <button class="button" aria-label="Dismiss" (click)="notices.current.set(undefined)">
          <studio-icon name="close" />
        </button>
      </div>
    }
  `,
  styles: `
    :host {
      position: absolute;
      bottom: 64px;
      left: 50%;
      width: max-content;
      max-width: min(560px, 90%);
      translate: -50%;
    }
    .panel {
      display: flex;
      gap: 8px;
      padding: 6px 6px 6px 14px;
      border-left: 3px solid var(--warning);
    }
    .error {
      border-left-color: var(--bad);
    }
    .words {
      max-height: 200px;
      padding: 7px 0;
      overflow: auto;
      overflow-wrap: anywhere;
    }
    strong {
      font-weight: 550;
    }
    p {
      margin: 4px 0 0;
      color: var(--text-soft);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NoticeView {
  protected readonly notices = inject(Notices);
}
