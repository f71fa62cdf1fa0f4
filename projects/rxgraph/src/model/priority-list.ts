import { Subscription } from 'rxjs';

/** A list in order of precedence: the highest priority first, and of equals the latest added. */
export class PriorityList<T extends { readonly priority?: number }> {
  private entries: { readonly item: T }[] = [];

  get items(): T[] {
    return this.entries.map(({ item }) => item);
  }

  /** Unsubscribing removes the item. */
  add(item: T): Subscription {
    const entry = { item };
    this.entries = [entry, ...this.entries].sort((a, b) => (b.item.priority ?? 0) - (a.item.priority ?? 0));
    return new Subscription(() => (this.entries = this.entries.filter((other) => other !== entry)));
  }
}
