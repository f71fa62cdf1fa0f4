/**
 * Delivers notifications in order. When a subscriber edits the graph from its handler, the edit is applied
 * at once, but its notifications wait until every subscriber has had the earlier ones.
 */
export class NotificationQueue {
  private waiting: (() => void)[] = [];
  private depth = 0;

  post(notify: () => void): void {
    this.hold(() => this.waiting.push(notify));
  }

  /** Runs `work`, and only then delivers what it posted, so that no subscriber sees it half done. */
  hold<T>(work: () => T): T {
    this.depth++;
    try {
      return work();
    } finally {
      try {
        while (this.depth === 1 && this.waiting.length) {
          const batch = this.waiting;
          this.waiting = [];
          for (const notify of batch) notify();
        }
      } finally {
        this.depth--;
      }
    }
  }
}
