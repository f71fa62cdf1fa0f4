import { ChangeDetectionStrategy, Component, effect, inject, input, signal, untracked } from '@angular/core';
import type { CoreLayer, Graph } from 'rxgraph';
import { colourBy, colourLegend } from 'rxgraph/explore';
import { CommunitySearch } from '../documents/community-search';
import { sampleFields } from '../query/terms';
import { loads } from '../shell/from-graph';
import { Icon } from '../shell/icon';
import { Menu, type MenuItem, type MenuRequest } from '../shell/menu';
import { Notices } from '../shell/notices';
import { colourByField } from './field-colours';

/** Colours a graph's blocks by a field, by their number of connections or by community, and shows the legend. */
@Component({
  selector: 'studio-colour-menu',
  imports: [Icon, Menu],
  template: `
    <button
      #opener
      class="button"
      aria-haspopup="menu"
      [attr.aria-expanded]="!!menu()"
      (click)="menu() ? close(opener) : open(opener)"
    >
      <studio-icon name="colour" />Colour by
    </button>
    @if (menu(); as menu) {
      <studio-menu [request]="menu" (closed)="close(opener)" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColourMenu {
  readonly graph = input.required<Graph>();

  protected readonly menu = signal<MenuRequest | undefined>(undefined);

  private readonly search = inject(CommunitySearch);
  private readonly notices = inject(Notices);
  private readonly layer = signal<CoreLayer | undefined>(undefined);

  constructor() {
    effect((onCleanup) => {
      const [graph, layer] = [this.graph(), this.layer()];
      if (!layer) return;
      const handles = untracked(() => [graph.addLayer(layer), graph.addLayer(colourLegend())]);
      const subscription = loads(graph).subscribe(() => this.layer.set(undefined));
      subscription.add(() => handles.forEach((handle) => handle.remove()));
      onCleanup(() => subscription.unsubscribe());
    });
  }

  protected open(opener: HTMLElement): void {
    const graph = this.graph();
    const item = (name: string, layer: () => CoreLayer | undefined): MenuItem => ({
      name,
      action: () => {
        this.search.cancel();
        this.layer.set(layer());
      },
    });
    // Each block has a name and an id of its own, so their colours would say nothing.
    const fields = [...sampleFields(graph)].filter((field) => field !== 'name' && field !== 'id');
    this.menu.set({
      name: 'Colour by',
      opener,
      at: { x: opener.offsetLeft, y: opener.offsetTop + opener.offsetHeight + 4 },
      items: [
        ...(this.layer() ? [item('Nothing', () => undefined)] : []),
        { name: 'Community', action: () => this.byCommunity().catch((error) => this.notices.error(error)) },
        item('Number of connections', () =>
          colourBy(({ id }) => graph.connectionsOf(id).length, { title: 'Number of connections' }),
        ),
        ...fields.map((field) => item(field, () => colourByField(graph, field))),
      ],
    });
  }

  protected close(opener: HTMLElement): void {
    this.menu.set(undefined);
    opener.focus();
  }

  private async byCommunity(): Promise<void> {
    const communities = await this.search.run(this.graph());
    if (communities) this.layer.set(colourBy(({ id }) => communities.of(id)?.name, { title: 'Community' }));
  }
}
