import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  provideBrowserGlobalErrorListeners,
  resource,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { ColorScheme } from '../app/shell/color-scheme';
import { EXAMPLES } from './catalogue';

const inAddress = () => EXAMPLES.find(({ name }) => location.hash === `#${name}`) ?? EXAMPLES[0];

async function sourceOf(name: string): Promise<string> {
  const response = await fetch(`sources/${name}.ts`);
  if (!response.ok) throw new Error(response.statusText);
  return response.text();
}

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
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly scheme = inject(ColorScheme);
  protected readonly examples = EXAMPLES;
  protected readonly current = signal(inAddress());
  protected readonly shown = resource({
    params: this.current,
    loader: async ({ params: { name, load, hasTool } }) => {
      const [module, source, tool] = await Promise.all([
        load(),
        sourceOf(name),
        hasTool && sourceOf(`tools/${name}`),
      ]);
      return {
        component: module.default,
        source: tool ? `// tools/${name}.ts\n${tool}\n// examples/${name}.ts\n${source}` : source,
      };
    },
  });

  protected follow(): void {
    this.current.set(inAddress());
  }

  protected async save(format: 'svg' | 'png'): Promise<void> {
    const { savePicture } = await import('./save-picture');
    await savePicture(this.host, this.current().name, format);
  }
}

export const start = () =>
  bootstrapApplication(Gallery, { providers: [provideBrowserGlobalErrorListeners()] });
