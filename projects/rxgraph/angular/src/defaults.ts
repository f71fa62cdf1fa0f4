import { inject, InjectionToken, type Provider } from '@angular/core';
import type { Settings } from 'rxgraph';

export const DEFAULT_SETTINGS = new InjectionToken<Partial<Settings>>('the default settings of rxgraph', {
  factory: () => ({}),
});

/** Settings for each `<rxg-graph>` of an app, a route or a component. They are laid over those provided further out. */
export function provideRxGraph<B = unknown, G = unknown>(defaults: Partial<Settings<B, G>> = {}): Provider[] {
  const useFactory = () => ({ ...inject(DEFAULT_SETTINGS, { skipSelf: true, optional: true }), ...defaults });
  return [{ provide: DEFAULT_SETTINGS, useFactory }];
}
