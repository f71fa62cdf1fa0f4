import { clamp, contextsOf } from 'rxgraph/toolkit';

/** Above this many, the images that have not been drawn for a while are dropped. */
const MAX_IMAGES = 500;
const KEEP_MS = 10_000;
/** An export waits no longer than this for an image. */
const PATIENCE_MS = 10_000;
/** The longer side, in pixels, of an image that is embedded in an export. */
const [MIN_EMBEDDED, MAX_EMBEDDED] = [256, 1024];

interface Entry {
  readonly image: HTMLImageElement;
  /** The slots of the blocks that were drawn without it. */
  readonly waiting: Set<number>;
  readonly settled: Promise<unknown>;
  state: 'loading' | 'loaded' | 'broken';
  usedAt: number;
  dataUrl?: string;
}

/** Loads the images of drawings, and has their blocks drawn again when they arrive. */
export class ImageCache {
  private readonly entries = new Map<string, Entry>();
  private sweptAt = 0;

  constructor(private readonly redraw: (slots: Iterable<number>) => void) {}

  /**
   * `undefined` while it loads and if it is broken.
   *
   * @param isExported An image whose server allows no reading of its pixels shows on screen, but would spoil an export.
   */
  get(src: string, slot: number, isExported: boolean): HTMLImageElement | undefined {
    const entry = this.entryOf(src);
    if (entry?.state === 'loading') entry.waiting.add(slot);
    return entry?.state === 'loaded' && (!isExported || entry.image.crossOrigin) ? entry.image : undefined;
  }

  /** Resolves when it has loaded, has failed or has taken too long. */
  load(src: string): Promise<unknown> | undefined {
    return this.entryOf(src)?.settled;
  }

  /** The address to write in a file: the image itself where that can be read, and `undefined` if it is broken. */
  addressOf(src: string): string | undefined {
    const entry = this.entryOf(src);
    if (entry?.state === 'broken') return undefined;
    if (!entry || src.startsWith('data:')) return src;
    const { image } = entry;
    if (entry.state === 'loading' || !image.crossOrigin) return image.src;
    if (!entry.dataUrl) {
      const side = Math.max(image.width, image.height, 1);
      const scale = clamp(side, MIN_EMBEDDED, MAX_EMBEDDED) / side;
      const context = contextsOf(document)(0);
      const { width, height } = Object.assign(context.canvas, {
        width: image.width * scale,
        height: image.height * scale,
      });
      context.drawImage(image, 0, 0, width, height);
      entry.dataUrl = context.canvas.toDataURL();
    }
    return entry.dataUrl;
  }

  private entryOf(src: string): Entry | undefined {
    if (typeof Image === 'undefined') return undefined;
    const entry = this.entries.get(src) ?? this.request(src);
    entry.usedAt = performance.now();
    return entry;
  }

  private request(src: string): Entry {
    const now = performance.now();
    if (this.entries.size >= MAX_IMAGES && now - this.sweptAt > KEEP_MS) {
      this.sweptAt = now;
      for (const [key, { usedAt }] of this.entries) if (now - usedAt > KEEP_MS) this.entries.delete(key);
    }
    const image = new Image();
    const settled = new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS);
      const settle = (state: Entry['state']) => {
        entry.state = state;
        clearTimeout(timer);
        this.redraw(entry.waiting);
        entry.waiting.clear();
        resolve();
      };
      image.onload = () => settle('loaded');
      // A server that does not allow reading may still allow showing.
      image.onerror = () =>
        image.crossOrigin && /^http/.test(image.src) && !image.src.startsWith(`${origin}/`)
          ? Object.assign(image, { crossOrigin: null, src })
          : settle('broken');
    });
    const entry: Entry = { image, waiting: new Set(), settled, state: 'loading', usedAt: now };
    Object.assign(image, { crossOrigin: 'anonymous', src });
    this.entries.set(src, entry);
    return entry;
  }
}
