// The page compiles the components, which is done before any clock starts.
import '@angular/compiler';
import {
  type ApplicationRef,
  type ComponentRef,
  createComponent,
  enableProdMode,
  type Type,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';

/** A zoneless Angular app in production mode, which shows one component at a time. */
export class AngularApp<Root> {
  private app: ApplicationRef | undefined;
  private shown: ComponentRef<Root> | undefined;

  constructor(private readonly type: Type<Root>) {}

  get root(): Root {
    return (this.shown as ComponentRef<Root>).instance;
  }

  async start(): Promise<void> {
    enableProdMode();
    this.app = await createApplication();
  }

  /** `fill` gives the component its data before it is first checked. */
  show(host: HTMLElement, fill: (root: Root) => void): void {
    const app = this.app as ApplicationRef;
    const hostElement = host.appendChild(document.createElement('div'));
    hostElement.style.cssText = 'display: flex; height: 100%';
    this.shown?.destroy();
    this.shown = createComponent(this.type, { environmentInjector: app.injector, hostElement });
    fill(this.root);
    app.attachView(this.shown.hostView);
    app.tick();
  }

  check(): void {
    this.app?.tick();
  }
}
