import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  provideBrowserGlobalErrorListeners,
  resource,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { EXAMPLES } from './catalogue';

const inAddress = () => EXAMPLES.find(({ name }) => location.hash === `#${name}`) ?? EXAMPLES[0];

/** Each example, running beside the file that it was compiled from. */
@Component({
  selector: 'studio-app',
  imports: [NgComponentOutlet],
  templateUrl: './gallery.html',
  styleUrl: './gallery.css',
  // The examples share a few classes.
  encapsulation: ViewEncapsulation.None,
  host: { '(window:hashchange)': 'follow()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Gallery {
  protected readonly examples = EXAMPLES;
  protected readonly current = signal(inAddress());
  protected readonly shown = resource({
    params: this.current,
    loader: async ({ params: { name, load } }) => {
      const [module, response] = await Promise.all([load(), fetch(`sources/${name}.ts`)]);
      if (!response.ok) throw new Error(response.statusText);
      return { component: module.default, source: await response.text() };
    },
  });

  protected follow(): void {
    this.current.set(inAddress());
  }
}

export const start = () =>
  bootstrapApplication(Gallery, { providers: [provideBrowserGlobalErrorListeners()] });
