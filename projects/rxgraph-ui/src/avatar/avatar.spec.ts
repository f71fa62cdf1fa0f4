import { signal } from '@angular/core';
import { RxgAvatarHarness } from 'rxgraph-ui/testing';
import { render, until } from '../controls.fixture';

describe('rxg-avatar', () => {
  it('shows initials until its picture loads, and again when the next is broken', async () => {
    const [src, statuses] = [signal(null), []];
    const { harness } = await render(
      '<rxg-avatar name="data platform team" [src]="src()" (statusChange)="statuses.push($event)" />',
      RxgAvatarHarness,
      { src, statuses },
    );
    const shown = [await harness.getFallback()];
    for (const url of [document.createElement('canvas').toDataURL(), 'data:image/png;base64,AAAA']) {
      src.set(url);
      await until(async () => (await harness.getStatus()) !== 'loading');
      shown.push(await harness.getFallback());
    }
    expect([shown, statuses]).toEqual([
      ['dt', undefined, 'dt'],
      ['loaded', 'error'],
    ]);
  });

  it('takes its size and shape, and content in place of initials', async () => {
    const { harness, element } = await render(
      '<rxg-avatar size="xl" shape="square">?</rxg-avatar>',
      RxgAvatarHarness,
    );
    const { width, borderRadius } = getComputedStyle(element.firstChild);
    expect([await harness.getFallback(), width, borderRadius]).toEqual(['?', '64px', '0px']);
  });
});
