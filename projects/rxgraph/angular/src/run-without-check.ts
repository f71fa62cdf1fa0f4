import { afterNextRender, EnvironmentInjector, inject, NgZone } from '@angular/core';

/** As much of zone.js as is used here. It is a global, and only some apps have it. */
interface ZoneLike {
  fork(spec: { name: string; onInvoke: (...call: Invocation) => unknown }): ZoneLike;
  run<T>(work: () => T): T;
}
type Invocation = [
  parent: { invoke(target: ZoneLike, ...call: unknown[]): unknown },
  current: ZoneLike,
  target: ZoneLike,
  callback: () => unknown,
  ...rest: unknown[],
];
declare const Zone: { readonly current: ZoneLike };

/** Runs `work`, and returns what it returns. */
export type Runner = <T>(work: () => T) => T;

/**
 * Makes a runner for work that creates views. Their listeners and timers belong to Angular's zone, as the app
 * expects, but unlike `NgZone.run` it does not have the whole app checked for having run.
 */
export function uncheckedRunner(): Runner {
  const [zone, injector] = [inject(NgZone), inject(EnvironmentInjector)];
  if (!(zone instanceof NgZone)) return (work) => work();

  let own: unknown;
  const viewZone = zone
    .run(() => Zone.current)
    .fork({
      name: 'rxgraph views',
      // Angular starts its check from this hook of its own, so that is passed over for the one call.
      onInvoke: (parent, _current, target, callback, ...rest) =>
        callback === own ? callback() : parent.invoke(target, callback, ...rest),
    });
  return (work) => {
    try {
      return viewZone.run((own = work));
    } finally {
      // Inside its zone Angular schedules nothing. This has it do what the new views asked for, and no more.
      zone.runOutsideAngular(() => afterNextRender(() => undefined, { injector }));
    }
  };
}
