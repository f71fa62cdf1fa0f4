/**
 * Tells whether a document is stored, by counting its changes. The server acknowledges each update in order, once
 * that update and all that it had sent before are stored. A state vector would not do: a deletion does not move it.
 */
export class SaveTracker {
  /** The number of changes to the document, from anywhere. */
  version = 0;
  /** The latest version that this connection has reported as stored, or -1. */
  storedVersion = -1;
  /** Whether the server has turned down an update on this connection. Nothing counts as stored until it accepts a handshake. */
  isRejected = false;
  private sentVersion = -1;
  private unacknowledged: { readonly version: number; readonly isHandshake: boolean }[] = [];

  /** Whether this connection's first update, which brings all that the server lacks, has been sent. */
  get hasHandshake(): boolean {
    return this.sentVersion >= 0;
  }

  get isSaved(): boolean {
    return this.storedVersion === this.version;
  }

  /** Whether there are changes, which came from the server, that no acknowledgement on its way will cover. */
  get needsProbe(): boolean {
    return this.hasHandshake && this.sentVersion < this.version && !this.isRejected;
  }

  sent(isHandshake: boolean): void {
    this.sentVersion = this.version;
    this.unacknowledged.push({ version: this.version, isHandshake });
  }

  acknowledged(isStored: boolean): void {
    const sent = this.unacknowledged.shift();
    if (!sent) return;
    if (!isStored || sent.isHandshake) this.isRejected = !isStored;
    if (!this.isRejected) this.storedVersion = sent.version;
  }

  disconnected(): void {
    this.unacknowledged = [];
    this.sentVersion = this.storedVersion = -1;
    this.isRejected = false;
  }
}
