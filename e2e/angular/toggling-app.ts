// An app whose graph comes and goes with `shown`.
import '@angular/compiler';
import { Component, enableProdMode, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { RxgGraph, RxGraphModule } from 'rxgraph/angular';

class Card {
  constructor() {
    window.graph = inject(RxgGraph).graph;
    watched.push(new WeakRef(this), new WeakRef(graph));
  }
}
Component({ selector: 'test-card', template: 'card' })(Card);

class App {
  shown = (window.shown = signal(false));
  blocks = ['template', 'component'].map((is, i) => ({
    id: is,
    is,
    x: 50 + 250 * i,
    y: 50,
    width: 160,
    height: 80,
  }));
  components = { component: Card };
}
Component({
  selector: 'test-app',
  imports: [RxGraphModule, Card],
  template: `
    @if (shown()) {
      <rxg-graph style="width: 500px; height: 300px" [blocks]="blocks" [components]="components" (blocksChange)="(0)">
        <ng-template rxgBlock="template"><test-card /><i rxgAnchor="in"></i></ng-template>
        <rxg-minimap /><rxg-zoom-controls /><rxg-toolbar>tools</rxg-toolbar>
      </rxg-graph>
    }
  `,
})(App);

enableProdMode();
window.started = bootstrapApplication(App);
