/** A cache that forgets its oldest entry to make room for a new one. */
export class CappedMap<Key, Value> extends Map<Key, Value> {
  constructor(private readonly cap: number) {
    super();
  }

  /** The value for `key`, which `make` is asked for if there is none. */
  ensure(key: Key, make: (key: Key) => Value): Value {
    const known = this.get(key);
    if (known !== undefined || this.has(key)) return known as Value;
    const value = make(key);
    // A quarter at a time, since finding the oldest entry walks past all those deleted before it.
    if (this.size >= this.cap)
      for (const old of [...this.keys()].slice(0, Math.ceil(this.cap / 4))) this.delete(old);
    this.set(key, value);
    return value;
  }
}
