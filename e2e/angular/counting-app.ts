// An app that counts how often Angular checks its parts. It is compiled in the page, with zone.js if that is loaded.
import '@angular/compiler';
import {
  afterNextRender,
  Component,
  ElementRef,
  enableProdMode,
  inject,
  Input,
  input,
  provideZoneChangeDetection,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { RxGraphModule } from 'rxgraph/angular';

const checks = (window.checks = []);

class Card {
  block = input();
  note = () => void checks.push(this.block().id);
  presses = 0;
  element = inject(ElementRef).nativeElement;
  marked = window.hooked && afterNextRender(() => this.element.toggleAttribute('data-rendered'));
}
// What the compiler would write for a signal input.
Input({ isSignal: true })(Card.prototype, 'block');
Component({
  selector: 'test-card',
  template:
    '{{ note() }}<p>{{ block().name }} at {{ block().x }}</p><button (click)="presses = presses + 1">{{ presses }}</button>',
})(Card);

class App {
  blocks = Array.from({ length: 60 }, (_, i) => ({
    id: `b${i}`,
    x: 100 + 300 * i,
    y: 100,
    width: 160,
    height: 120,
  }));
  note = (view) => void ((window.graph = view.graph), checks.push('app'));
}
Component({
  selector: 'test-app',
  imports: [RxGraphModule, Card],
  template: `
    {{ note(view) }}
    <rxg-graph #view="rxgGraph" style="height: 600px" [blocks]="blocks">
      <ng-template rxgBlock let-block><test-card [block]="block" /><i rxgAnchor="in"></i></ng-template>
      <rxg-minimap />
    </rxg-graph>
  `,
})(App);

// In development, Angular reads every template again after each check, however small.
enableProdMode();
void bootstrapApplication(App, { providers: window.Zone ? [provideZoneChangeDetection()] : [] });
