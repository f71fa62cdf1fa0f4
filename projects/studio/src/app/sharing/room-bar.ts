import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import { RxgAvatar } from 'rxgraph-ui';
import { Notices } from '../shell/notices';
import type { SharedRoom } from './shared-room';

const MAX_AVATARS = 6;

const KEPT_HERE = 'Your edits are kept in this browser, and are merged once it is back.';
const STATES = {
  connecting: { word: 'Connecting…', hint: 'Studio is looking for the server.' },
  saving: { word: 'Saving…', hint: 'The server has yet to store the latest edits.' },
  saved: { word: 'Saved', hint: 'The server has stored every edit.' },
  reconnecting: { word: 'Reconnecting…', hint: `The server cannot be reached. ${KEPT_HERE}` },
  offline: { word: 'Offline', hint: `There is no network. ${KEPT_HERE}` },
  refused: { word: 'Not saved', hint: 'The server has refused this graph.' },
};

/** Whether a shared graph is saved, and who else is in it. A click on a person follows their view. */
@Component({
  selector: 'studio-room-bar',
  imports: [RxgAvatar],
  template: `
    <span class="status" data-testid="room-status" [class]="state()" [title]="words().hint">{{
      words().word
    }}</span>
    <!-- Saving and Saved alternate with every edit, which is too often to be said aloud. -->
    <span class="spoken" role="status">{{ isConnected() ? 'Connected' : words().word }}</span>
    @if (room().peers().length) {
      <div class="people" role="group" aria-label="People">
        @for (peer of shown(); track peer.id) {
          <button
            [style.color]="peer.color"
            [title]="'Follow ' + peer.name"
            [attr.aria-label]="'Follow ' + peer.name"
            [attr.aria-pressed]="peer.id === room().following()"
            (click)="toggle(peer.id)"
          >
            <rxg-avatar [name]="peer.name" />
          </button>
        }
        @if (others().length) {
          <span class="more" [title]="others().join(', ')">+{{ others().length }}</span>
        }
      </div>
    }
    @if (leader(); as leader) {
      <button class="button" (click)="toggle(leader.id)">
        Stop following <bdi>{{ leader.name }}</bdi>
      </button>
    }
  `,
  styleUrl: './room-bar.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoomBar {
  readonly room = input.required<SharedRoom>();

  protected readonly state = computed(() => this.room().status().state);
  protected readonly words = computed(() => STATES[this.state()]);
  protected readonly isConnected = computed(() => ['saving', 'saved'].includes(this.state()));
  protected readonly shown = computed(() => this.room().peers().slice(0, MAX_AVATARS));
  protected readonly others = computed(() =>
    this.room()
      .peers()
      .slice(MAX_AVATARS)
      .map(({ name }) => name),
  );
  protected readonly leader = computed(() =>
    this.room()
      .peers()
      .find(({ id }) => id === this.room().following()),
  );

  constructor() {
    const notices = inject(Notices);
    effect(() => {
      const status = this.room().status();
      if (status.state === 'refused') notices.error(status.message);
    });
  }

  protected toggle(id: number): void {
    const { collaboration, following } = this.room();
    collaboration.follow(following() === id ? undefined : id);
  }
}
