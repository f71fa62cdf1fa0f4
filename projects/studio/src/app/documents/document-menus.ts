import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import type { Graph } from 'rxgraph';
import { Icon } from '../shell/icon';
import { Menu, type MenuItem, type MenuRequest } from '../shell/menu';
import { Documents } from './documents';

const FORMATS = {
  png: 'PNG',
  svg: 'SVG',
  'json-canvas': 'JSON Canvas',
  dot: 'Graphviz DOT',
  graphml: 'GraphML',
  mermaid: 'Mermaid',
  drawio: 'draw.io',
  rxgraph: 'rxgraph JSON',
} as const;
const LINES = {
  bezier: 'Curved lines',
  straight: 'Straight lines',
  step: 'Stepped lines',
  routed: 'Route round blocks',
} as const;

/** The Export and Layout menus of the top bar. */
@Component({
  selector: 'studio-document-menus',
  imports: [Icon, Menu],
  template: `
    <button
      #exportButton
      class="button"
      aria-haspopup="menu"
      [attr.aria-expanded]="menu()?.opener === exportButton"
      (click)="open(exportButton, 'Export', exportItems())"
    >
      <studio-icon name="export" />Export
    </button>
    <button
      #layoutButton
      class="button"
      aria-haspopup="menu"
      [attr.aria-expanded]="menu()?.opener === layoutButton"
      (click)="open(layoutButton, 'Layout', layoutItems())"
    >
      <studio-icon name="layout" />Layout
    </button>
    @if (menu(); as menu) {
      <studio-menu [request]="menu" (closed)="close(menu.opener)" />
    }
  `,
  styles: ':host { display: flex; gap: 6px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DocumentMenus {
  readonly graph = input.required<Graph>();

  private readonly documents = inject(Documents);
  protected readonly menu = signal<Required<MenuRequest> | undefined>(undefined);

  protected open(opener: HTMLElement, name: string, items: readonly MenuItem[]): void {
    if (this.menu()?.opener === opener) return this.close(opener);
    this.menu.set({
      opener,
      name,
      items,
      at: { x: opener.offsetLeft, y: opener.offsetTop + opener.offsetHeight + 4 },
    });
  }

  protected close(opener: HTMLElement): void {
    this.menu.set(undefined);
    opener.focus();
  }

  protected exportItems(): MenuItem[] {
    const { blocks, groups } = this.graph().selection;
    const scopes = blocks.ids.size + groups.ids.size ? [false, true] : [false];
    const formats = Object.keys(FORMATS) as (keyof typeof FORMATS)[];
    return scopes.flatMap((selection) =>
      formats.map((format) => ({
        name: `${selection ? 'Selection as ' : ''}${FORMATS[format]}`,
        action: () => this.documents.export(format, selection),
      })),
    );
  }

  protected layoutItems(): MenuItem[] {
    const { documents } = this;
    const { blocks, groups } = this.graph().selection;
    const selectionItems: MenuItem[] = [
      { name: 'Only the selection', icon: 'group', action: () => documents.layOut({ selection: true }) },
      { name: 'All but the selection', icon: 'group', action: () => documents.layOut({ fixed: blocks.ids }) },
    ];
    return [
      { name: 'Automatic', icon: 'layout', action: () => documents.layOut({}) },
      ...(['right', 'down', 'left', 'up'] as const).map((direction): MenuItem => ({
        name: `Layers, going ${direction}`,
        icon: 'layout',
        action: () => documents.layOut({ algorithm: 'layered', direction, turnAnchors: true }),
      })),
      {
        name: 'Layers, keeping the order',
        icon: 'layout',
        action: () => documents.layOut({ incremental: true }),
      },
      ...(blocks.ids.size + groups.ids.size ? selectionItems : []),
      {
        name: 'Tree',
        icon: 'tree',
        action: () => documents.layOut({ algorithm: 'tree', direction: 'down', turnAnchors: true }),
      },
      { name: 'Radial tree', icon: 'radial', action: () => documents.layOut({ algorithm: 'radial' }) },
      { name: 'Organic', icon: 'organic', action: () => documents.layOut({ algorithm: 'organic' }) },
      ...(Object.keys(LINES) as (keyof typeof LINES)[]).map((kind) => ({
        name: LINES[kind],
        icon: kind,
        action: () => documents.drawLinesAs(kind),
      })),
    ];
  }
}
