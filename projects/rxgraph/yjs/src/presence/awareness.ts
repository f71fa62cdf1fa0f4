/** What is needed of the `Awareness` of `y-protocols`, which most providers have as `provider.awareness`. */
export interface Awareness {
  /** Tells this person from the others. */
  readonly clientID: number;
  /** Everyone's state, by client id. */
  getStates(): ReadonlyMap<number, unknown>;
  /** Sets one field of this person's state, and sends it. */
  setLocalStateField(field: string, value: unknown): void;
  /** Starts calling `listener` when a state changes. */
  on(event: 'change', listener: () => void): void;
  /** Stops calling it. */
  off(event: 'change', listener: () => void): void;
}
