/** Why a client was refused, or what went wrong on the server. */
export type RoomErrorCode =
  | 'forbidden'
  | 'forbidden-origin'
  | 'read-only'
  | 'invalid-name'
  | 'malformed'
  | 'message-too-large'
  | 'room-too-large'
  | 'room-full'
  | 'too-many-rooms'
  | 'damaged'
  | 'unavailable'
  | 'left';

/** A refusal, or a fault of the server's store, Redis or `authorize`. */
export class RoomError extends Error {
  /** Always `RoomError`. */
  override readonly name = 'RoomError';

  constructor(
    /** The kind of fault. */
    readonly code: RoomErrorCode,
    message: string,
    options?: { readonly cause?: unknown },
  ) {
    super(message, options);
  }
}

/** A refusal as it travels: the reason in Hocuspocus's "permission denied" message. */
export function toReason({ code, message }: RoomError): string {
  return `${code}: ${message}`;
}

export function fromReason(reason: string): RoomError {
  const [, code = 'forbidden', message = reason] = /^([a-z-]+): (.*)$/s.exec(reason) ?? [];
  return new RoomError(code as RoomErrorCode, message);
}
