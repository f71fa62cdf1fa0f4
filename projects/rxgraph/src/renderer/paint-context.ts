import type { ErrorChannel, Theme } from 'rxgraph/toolkit';
import type { Kind } from '../model/entities';
import type { Settings } from '../model/settings';
import { SELECTED } from '../scene/flags';
import type { Scene } from '../scene/scene';
import type { ImageCache } from './image-cache';
import type { Raster } from './raster';

/** The state and services that every painting routine needs. */
export interface PaintContext {
  readonly scene: Scene;
  readonly raster: Raster;
  readonly errors: ErrorChannel;
  readonly settings: () => Settings;
  readonly theme: () => Theme;
  readonly images: ImageCache;
  /** An export shows no selection, and has no live layer to move dashes on. */
  readonly isExport: boolean;
  /** The CSS colour that an export lies on, if that is not the theme's. */
  readonly background?: string;
  /** Those of the app's painters that have painted something. */
  readonly usedPainters: WeakSet<object>;
  /** Called with each font that text is painted in, so that it can be repainted when that font loads. */
  readonly noteFont: (font: string, text?: string) => void;
}

/** Whether the entity is painted as selected: never in an export. */
export function showsSelected({ scene, isExport }: PaintContext, kind: Kind, slot: number): boolean {
  return !isExport && scene.view.flags[kind].has(slot, SELECTED);
}
