import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  output,
} from '@angular/core';
import type { Point } from 'rxgraph';
import { Icon, type IconName } from './icon';

export interface MenuItem {
  readonly name: string;
  readonly icon?: IconName;
  readonly keys?: string;
  readonly action: () => unknown;
}

export interface MenuRequest {
  readonly name: string;
  /** Relative to the nearest positioned element round the menu. */
  readonly at: Point;
  readonly items: readonly MenuItem[];
  /** The button that opened the menu. The menu ignores a press on it, since its own click closes the menu. */
  readonly opener?: HTMLElement;
}

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

/** A pop-up menu that takes the focus, and closes on a choice, Escape or a press elsewhere. */
@Component({
  selector: 'studio-menu',
  imports: [Icon],
  template: `
    @for (item of request().items; track $index) {
      <button class="button" role="menuitem" tabindex="-1" (click)="closed.emit(); item.action()">
        @if (item.icon) {
          <studio-icon [name]="item.icon" />
        }
        {{ item.name }}<kbd aria-hidden="true">{{ item.keys }}</kbd>
      </button>
    }
  `,
  styles: `
    :host {
      position: absolute;
      z-index: 5;
      display: grid;
      box-sizing: border-box;
      min-width: 190px;

      overflow-y: auto;
      padding: 4px;
    }
    .button {
      gap: 10px;
      justify-content: start;
      font-weight: 450;
    }
    kbd {
      margin-left: auto;
      color: var(--text-soft);
      font: inherit;
      font-size: 11px;
    }
  `,
  host: {
    class: 'panel',
    role: 'menu',
    '[attr.aria-label]': 'request().name',
    '(keydown)': 'move($event)',
    '(contextmenu)': '$event.preventDefault()',
    '(document:pointerdown)': 'closeUnlessOn($any($event.target))',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Menu {
  readonly request = input.required<MenuRequest>();
  readonly closed = output();

  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    afterRenderEffect(() => {
      const { element } = this;
      const { x, y } = this.request().at;
      const { clientWidth = 0, clientHeight = 0 } = element.offsetParent ?? {};
      // A button's menu stays below that button, and scrolls if it must.
      element.style.maxHeight = `${clientHeight - 8 - (this.request().opener ? y : 0)}px`;
      element.style.left = `${Math.max(Math.min(x, clientWidth - element.offsetWidth - 8), 0)}px`;
      element.style.top = `${Math.max(Math.min(y, clientHeight - element.offsetHeight - 8), 0)}px`;
      element.querySelector('button')?.focus({ preventScroll: true });
    });
  }

  protected closeUnlessOn(pressed: Node): void {
    if (!this.element.contains(pressed) && !this.request().opener?.contains(pressed)) this.closed.emit();
  }

  protected move(event: KeyboardEvent): void {
    const items = [...this.element.querySelectorAll('button')];
    if (event.key === 'Escape' || event.key === 'Tab') this.closed.emit();
    else if (event.key in STEPS)
      items.at((items.indexOf(event.target as HTMLButtonElement) + STEPS[event.key]) % items.length)?.focus();
    else return;
    event.preventDefault();
  }
}
