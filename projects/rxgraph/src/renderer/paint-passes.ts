import { type Rect, rectToWorld } from 'rxgraph/toolkit';
import type { PaintPass } from '../model/display';
import type { PaintContext } from './paint-context';
import { type Surface, worldAreaOf } from './surface';

function eachPass(
  { context }: Surface,
  { scene, errors }: PaintContext,
  paint: (pass: PaintPass) => void,
): void {
  for (const pass of scene.view.passes) {
    context.save();
    errors.attempt(pass, 'a paint pass', () => paint(pass));
    context.restore();
  }
}

export function hasWorldPasses({ scene, isExport }: PaintContext): boolean {
  return !isExport && scene.view.passes.some((pass) => pass.paintWorld !== undefined);
}

export function paintWorldPasses(surface: Surface, paintContext: PaintContext): void {
  const { context, zoom, originX, originY, ratio } = surface;
  eachPass(surface, paintContext, (pass) => {
    context.setTransform(zoom, 0, 0, zoom, originX, originY);
    pass.paintWorld?.(context, worldAreaOf(surface, paintContext.scene), zoom / ratio);
  });
}

/** The parts of the world over which the passes will paint something else on the screen in this frame. */
export function preparePasses(
  { zoom, originX, originY, ratio }: Surface,
  { scene, errors }: PaintContext,
): Rect[] {
  const view = { scale: zoom / ratio, x: originX / ratio, y: originY / ratio };
  return scene.view.passes
    .flatMap((pass) => errors.attempt(pass, 'a paint pass', () => pass.prepare?.()) ?? [])
    .map((area) => rectToWorld(view, area));
}

export function paintScreenPasses(screen: Surface, paintContext: PaintContext): void {
  const { context, ratio } = screen;
  eachPass(screen, paintContext, (pass) => {
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    pass.paintScreen?.(context);
  });
}
