import '@angular/compiler';
import { Dialog } from '@angular/cdk/dialog';
import { Component, inject, provideZoneChangeDetection } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { RxgUiModule } from 'rxgraph-ui';

const Form = Component({
  imports: [ReactiveFormsModule, RxgUiModule],
  template: `
    <form
      style="display: grid; grid-template-columns: 100%; gap: 12px; width: 340px; padding: 20px; background: Canvas; font: 14px sans-serif"
      [formGroup]="group"
      (ngSubmit)="send()"
    >
      <rxg-select label="Size" placeholder="Pick one" formControlName="size" [items]="items" />
      <rxg-select label="Offset" searchable formControlName="offset" [items]="items" />
      <rxg-tags-input label="Tags" maxLength="5" formControlName="tags" [autocompleteItems]="['-5', 'שלום!']" />
      <rxg-time-picker label="Start" formControlName="start" />
      <rxg-tokenized-input label="Where" formControlName="terms" [fields]="fields" [suggest]="suggest" />
      <button>Save</button>
    </form>
  `,
})(
  class {
    items = ['-5', 'Large', 'שלום!'].map((label) => ({ value: label, label }));
    fields = [{ key: 'column' }, { key: 'is' }];
    suggest = () => ({ items: [{ label: 'region', value: { column: 'region' } }] });
    // A new form control often holds ''.
    group = (window.group = new FormGroup(
      Object.fromEntries(
        ['size', 'offset', 'tags', 'start', 'terms'].map((name) => [name, new FormControl('')]),
      ),
      { updateOn: 'blur' },
    ));

    send() {
      window.sent = JSON.parse(JSON.stringify(this.group.value));
    }
  },
);

const App = Component({ selector: 'test-app', template: '<button (click)="open()">Open</button>' })(
  class {
    dialogs = inject(Dialog);

    open() {
      this.dialogs.open(Form, { ariaLabel: 'Export', direction: document.dir || 'ltr' });
    }
  },
);

bootstrapApplication(App, { providers: window.Zone ? [provideZoneChangeDetection()] : [] });
