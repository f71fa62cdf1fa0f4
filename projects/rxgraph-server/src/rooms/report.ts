import { RoomError, type RoomErrorCode } from './client/room-error.js';

/** Tells the app of a fault. It never throws. */
export type Report = (code: RoomErrorCode, message: string, cause?: unknown) => void;

export function reporter(onError: (error: RoomError) => void): Report {
  return (code, message, cause) => {
    const detail = cause instanceof Error ? ` ${cause.message}` : '';
    try {
      onError(new RoomError(code, message + detail, { cause }));
    } catch (error) {
      console.error(error);
    }
  };
}
