import type { LaunchOptions } from '@playwright/test';

/** What the machine offers. */
export interface Machine {
  readonly root: string;
  readonly launch: LaunchOptions;
  /** Builds the packages into `dist/`. */
  readonly ensureBuilt: () => void;
  readonly ensureGraphviz: () => boolean;
}

/** The machine, and the command-line options. */
export interface Setup extends Machine {
  readonly runs: number;
  readonly blocks: readonly number[] | undefined;
  readonly only: readonly string[] | undefined;
  readonly files: readonly string[];
}
