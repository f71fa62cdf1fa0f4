import { ChangeDetectionStrategy, Component, output, signal } from '@angular/core';

/** Takes files dropped anywhere on the page, and shows a hint while one is dragged over it. */
@Component({
  selector: 'studio-file-drop',
  template: `
    @if (depth()) {
      <div>Drop to open</div>
    }
  `,
  styles: `
    div {
      position: fixed;
      inset: 10px;
      z-index: 10;
      display: grid;
      place-items: center;
      border: 2px dashed var(--accent);
      border-radius: 14px;
      background: color-mix(in srgb, var(--surface) 80%, transparent);
      color: var(--accent);
      font-size: 20px;
      font-weight: 600;
      pointer-events: none;
    }
  `,
  host: {
    '(document:dragenter)': 'count($event, 1)',
    '(document:dragleave)': 'count($event, -1)',
    '(document:dragover)': 'count($event, 0)',
    '(document:drop)': 'drop($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileDrop {
  readonly dropped = output<readonly File[]>();
  /** `dragenter` events less `dragleave` events: a child's `dragenter` comes before its parent's `dragleave`. */
  protected readonly depth = signal(0);

  protected count(event: DragEvent, step: number): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.depth.update((depth) => Math.max(depth + step, 0));
  }

  protected drop(event: DragEvent): void {
    this.depth.set(0);
    const files = Array.from(event.dataTransfer?.files ?? []);
    if (!files.length) return;
    event.preventDefault();
    this.dropped.emit(files);
  }
}
