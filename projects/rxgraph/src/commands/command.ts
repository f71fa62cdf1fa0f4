import type { KeyInput } from 'rxgraph/toolkit';
import type { Patch } from '../model/patch';

/** Something that the user can ask for, by a key or through `runCommand`. */
export interface Command<B = unknown, C = unknown, G = unknown> {
  /** What `runCommand` and the `edit` event call it. It replaces any built-in or earlier command of that name. */
  readonly name: string;
  /** What key help lists and a screen reader says once it has run; the name by default. */
  readonly label?: string;
  /** Such as `K` or `Mod+Shift+L`, where `Mod` is Ctrl or Cmd. By default, those of the command that it replaces. */
  readonly keys?: readonly string[];
  /** Of commands on one key, the highest is tried first, and of equals the latest. It is 0 by default; built-in ones are below. */
  readonly priority?: number;
  /** Lets its keys work in the middle of a gesture, where they otherwise do nothing. */
  readonly duringGesture?: boolean;
  /** Keeps its label from being spoken, for a command that announces what it did by itself. */
  readonly silent?: boolean;
  /**
   * Does it. A patch that it returns is performed as the user's edit. `false` says that it does not apply, and leaves
   * the key to the next command or the page. `key` is absent when it comes from `runCommand`.
   */
  run(key?: KeyInput): Patch<B, C, G> | false | null | void;
}

/** A command as key help lists it. */
export interface CommandInfo {
  /** What `runCommand` takes. */
  readonly name: string;
  /** The command's own label, or else its name. */
  readonly label: string;
  /** The keys in force, with the `keys` setting applied. */
  readonly keys: readonly string[];
}
