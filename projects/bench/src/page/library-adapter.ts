import type { Scene } from './scene';

/** screen = world × scale + (x, y) */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** Done at once, or once the promise resolves. */
type MaybePromise = void | Promise<unknown>;

/** A library under test, driven through its public API. */
export interface LibraryAdapter {
  /** Whether it repaints one canvas for each step, which the benchmark then checks. */
  readonly paintsCanvas?: boolean;
  /** Whether it shows the card of `card.ts`, whose icon the benchmark then looks for. */
  readonly showsCards?: boolean;
  /** Starts its framework, untimed and before the heap is first read. */
  warmUp?(): MaybePromise;
  /** Converts the scene to the library's own input, untimed, and returns a function that loads it. */
  prepare(scene: Scene): (host: HTMLDivElement, view: View) => MaybePromise;
  setView(view: View): MaybePromise;
  moveBlock(id: string, x: number, y: number): MaybePromise;
  recolour(blocks: readonly { readonly id: string; readonly fill: string }[]): MaybePromise;
  /** Resolves when the library has nothing left to do. */
  settle(): Promise<unknown>;
  /** Pixels that it caches outside the JS heap. */
  cacheBytes?(): number;
}

/** For a library whose own fill would not show against the page. */
export const FILL = '#c9d4ee';

/** The look of a block in each library that shows it as HTML. */
export const CARD_STYLE = `.card { box-sizing: border-box; width: 100%; height: 100%; padding: 14px; border: 1px solid #8d97ab;
  border-radius: 8px; background: ${FILL}; font: 14px sans-serif }`;

export function nextFrame(): Promise<number> {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}

/** Resolves once `isDone` holds at the start of a frame. */
export async function frameWhen(isDone: () => boolean): Promise<void> {
  do await nextFrame();
  while (!isDone());
}
