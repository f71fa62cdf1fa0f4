import { Injectable, signal } from '@angular/core';

/** The switches in the top bar. */
@Injectable({ providedIn: 'root' })
export class ViewOptions {
  readonly snap = signal(false);
  readonly lineJumps = signal(false);
  readonly rulers = signal(false);
  readonly minimap = signal(innerWidth > 700);
}
