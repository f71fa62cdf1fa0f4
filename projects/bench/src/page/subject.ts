import type { Scene } from './scene';

/** screen = world × scale + (x, y) */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** A library under test, driven through its public API. */
export interface Subject {
  /** Turns the scene into the library's own input, off the clock, and returns what loads it. */
  prepare(scene: Scene): (host: HTMLDivElement, view: View) => void;
  setView(view: View): void;
  moveBlock(id: string, x: number, y: number): void;
  /** Resolves when the library has nothing left to do. */
  settle(): Promise<void>;
  /** Pixels that it caches outside the JS heap. */
  cacheBytes?(): number;
}

export function nextFrame(): Promise<number> {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}
