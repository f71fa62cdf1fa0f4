import { fromEvent, merge, type Observable, Subject } from 'rxjs';

const SAMPLE = 'Hamburgefonstiv 0123';
const MAX_PROBES = 32;
const MAX_SAMPLE_LENGTH = 60;
const NOT_LATIN = /[^\0-\xff]/gu;

interface Probe {
  readonly element: HTMLElement;
  /** The ranges of Unicode that it has a character from. */
  readonly ranges: Set<number>;
}

/**
 * Tells when the page's fonts have changed. The browser announces a font that it loads, but not one that a script has
 * loaded and then adds. That shows only as a change in the size of text, so hidden text is kept in each font in use.
 */
export class FontWatch {
  readonly changed$: Observable<unknown>;

  private readonly probes = new Map<string, Probe>();
  private latest: { readonly font: string; readonly probe: Probe | undefined } | undefined;
  private readonly added = new Subject<void>();
  private readonly resizes: ResizeObserver;
  private faces: FontFace[];

  /** @param resized Called when a probe changes size for any reason, such as another `font-family`. */
  constructor(
    private readonly holder: ShadowRoot,
    resized: () => void,
  ) {
    const { fonts } = holder.ownerDocument;
    this.faces = [...fonts];
    this.changed$ = merge(fromEvent(fonts, 'loadingdone'), this.added);
    this.resizes = new ResizeObserver(resized);
    this.watch('inherit');
  }

  /** Watches a CSS font from now on, for the scripts of `text` too: a font may cover only some. */
  readonly watch = (font: string, text = ''): void => {
    if (font !== this.latest?.font) this.latest = { font, probe: this.probeFor(font) };
    const { probe } = this.latest;
    for (const character of text.match(NOT_LATIN) ?? []) {
      const range = (character.codePointAt(0) as number) >> 7;
      if (!probe || probe.ranges.has(range) || probe.ranges.size === MAX_SAMPLE_LENGTH) continue;
      probe.ranges.add(range);
      probe.element.append(character);
    }
  };

  /** Emits on `changed$` if a loaded font has been added, or any removed. */
  check(): void {
    const before = new Set(this.faces);
    this.faces = [...this.holder.ownerDocument.fonts];
    const gained = this.faces.filter((face) => !before.delete(face) && face.status === 'loaded');
    if (gained.length || [...before].some(({ status }) => status === 'loaded')) this.added.next();
  }

  destroy(): void {
    this.resizes.disconnect();
  }

  private probeFor(font: string): Probe | undefined {
    // The size makes no difference, and text is painted in many.
    const anySize = font.replace(/[\d.]+px/, '100px');
    if (!this.probes.has(anySize) && this.probes.size < MAX_PROBES) {
      const element = this.holder.appendChild(this.holder.ownerDocument.createElement('div'));
      element.style.cssText = 'position: absolute; white-space: pre';
      element.style.font = anySize;
      element.textContent = SAMPLE;
      this.resizes.observe(element);
      this.probes.set(anySize, { element, ranges: new Set() });
    }
    return this.probes.get(anySize);
  }
}
