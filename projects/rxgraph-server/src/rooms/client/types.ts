import type { Observable } from 'rxjs';
import type { Awareness } from 'y-protocols/awareness';
import type { Doc } from 'yjs';
import type { RoomAccess } from './protocol.js';
import type { RoomErrorCode } from './room-error.js';

/** The options of `joinRoom`. */
export interface JoinOptions {
  /** Where `attachRooms` listens: a `ws`, `wss`, `http` or `https` URL, or in a page a path such as `/rooms`. */
  readonly url: string;
  /** The room's name: any string of 1 to 256 characters. */
  readonly name: string;
  /** The document to keep in step with the room. What it already holds is merged into the room. */
  readonly doc: Doc;
  /** Passed to the server's `authorize`. A function is called again for each connection. */
  readonly token?: string | (() => string | Promise<string>);
  /** Replaces the platform's WebSocket class, for instance to send cookies from Node. */
  readonly WebSocket?: new (url: string) => object;
}

/** Whether the document is stored, and if not, why. */
export type RoomStatus =
  | {
      /**
       * `saved` means that every edit in the document, whoever made it, is in the server's store.
       * `offline` means that the browser says it has no network.
       */
      readonly state: 'connecting' | 'saving' | 'saved' | 'reconnecting' | 'offline';
    }
  | {
      /** The server has turned away this client or its edits. */
      readonly state: 'refused';
      /** The kind of refusal. */
      readonly reason: RoomErrorCode;
      /** The reason in words, with what to do. */
      readonly message: string;
      /** Whether the client will try again by itself. If not, `reconnect()` does. */
      readonly retrying: boolean;
    };

/** A client's membership of one room. */
export interface JoinedRoom {
  /** Who else is here. It lasts across reconnections. */
  readonly awareness: Awareness;
  /** Resolves once the room's content is in the document. Rejects with a `RoomError` on a final refusal, or on leaving first. */
  readonly synced: Promise<void>;
  /** The current status. */
  readonly status: RoomStatus;
  /** The current status and each change of it. It completes on `leave()`. */
  readonly status$: Observable<RoomStatus>;
  /** What the server last granted, or `undefined` until it has, and after `forbidden`. */
  readonly access: RoomAccess | undefined;
  /** The current access and each change of it. */
  readonly access$: Observable<RoomAccess | undefined>;
  /** Resolves once all that the document holds now is stored, even if edits go on. Rejects like `synced`. */
  whenSaved(): Promise<void>;
  /** Connects afresh at once, also after a refusal. The server authorizes it again. */
  reconnect(): void;
  /** Disconnects for good, and leaves the document as it is. To lose nothing, await `whenSaved()` first. */
  leave(): void;
}
