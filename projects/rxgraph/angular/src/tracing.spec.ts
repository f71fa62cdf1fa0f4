import { Component, input, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { block } from '../../src/graph.fixture';
import { RxgGraph, RxGraphModule } from './public-api';

@Component({
  selector: 'rxg-test-lazy',
  template: '<div style="height: 140px">Lazy {{ block().id }}</div>',
})
class Lazy {
  block = input.required();
}

const anchors = [
  { id: 'out', type: 'OUT', label: 'yes', style: { fill: 'rgb(255, 0, 0)', shape: 'square' } },
];
const wedge = (reach) => (width, height) => `M0 0H${width * reach}V${height}H0z`;

@Component({
  imports: [RxGraphModule],
  template: `
    <rxg-graph
      style="width: 800px; height: 500px"
      [blocks]="blocks"
      [connections]="connections"
      [settings]="settings()"
      [components]="components"
    >
      <ng-template rxgBlock="task" let-block let-selected="selected">
        {{ selected ? 'Selected' : block.id }}
        <i rxgAnchor="out" #port="rxgAnchor" style="color: var(--rxg-port-fill)">{{
          port.anchor()?.label
        }}</i>
      </ng-template>
      <ng-template rxgConnectionLabel unlabelled><button>+</button></ng-template>
    </rxg-graph>
  `,
})
class Host {
  blocks = [
    block('a', 100, 100, { is: 'task', width: 200, anchors, style: { shape: 'wedge' } }),
    block('b', 500, 100, { is: 'task' }),
    block('far', 90_000, 0, { is: 'lazy', autoSize: 'height' }),
  ];
  connections = [{ sourceBlockId: 'a', targetBlockId: 'b' }];
  settings = signal({ traceHtml: true, shapes: { wedge: wedge(0.5) } });
  components = { lazy: () => Promise.resolve(Lazy) };
  view = viewChild(RxgGraph);
}

describe('<rxg-graph> with traced templates', () => {
  let fixture, graph;
  const textsOf = (id) => graph.geometry.drawingOf(id).items.map(({ text }) => text);
  const settle = async () => {
    await fixture.whenStable();
    await graph.whenSettled();
    await fixture.whenStable();
  };

  beforeEach(() => {
    fixture = TestBed.createComponent(Host);
    fixture.detectChanges();
    graph = fixture.componentInstance.view().graph;
  });

  it('measures and traces templates and lazy components as soon as it is made', async () => {
    graph.selection.blocks.select(['a']);
    await graph.measure();
    expect([textsOf('a'), textsOf('far')]).toEqual([['a', 'yes'], ['Lazy far']]);
    expect(graph.blocks.get('far').height).toBe(140);
  });

  it("puts an anchor on the outline of the app's own shape, and gives the template its label and style", async () => {
    await settle();
    const port = fixture.nativeElement.querySelector('[data-rxg-block=a] i');
    expect([port.style.left, port.textContent, port.dataset.shape]).toEqual(['100px', 'yes', 'square']);
    expect(getComputedStyle(port).color).toBe('rgb(255, 0, 0)');
    fixture.componentInstance.settings.set({ shapes: { wedge: wedge(0.75) } });
    await settle();
    expect(port.style.left).toBe('150px');
  });

  it('shows the label template on a connection that has no label', async () => {
    await settle();
    expect(fixture.nativeElement.querySelector('[data-rxg-label]').textContent).toBe('+');
  });
});
