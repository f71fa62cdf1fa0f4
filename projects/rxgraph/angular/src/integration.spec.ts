import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectorRef, Component, ErrorHandler, inject, input, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Graph } from 'rxgraph';
import { RxgGraphHarness } from 'rxgraph/angular/testing';
import { block, idsOf } from '../../src/graph.fixture';
import { provideRxGraph, RxgGraph, RxGraphModule } from './public-api';

@Component({
  selector: 'rxg-test-card',
  template: '{{ block().id }} of {{ view.graph.blocks.size }}, {{ view.selection().blocks.size }} selected',
})
class Card {
  block = input.required();
  view = inject(RxgGraph);
}

const anchors = [
  { id: 'in', type: 'IN' },
  { id: 'out', type: 'OUT' },
];

@Component({
  imports: [RxGraphModule],
  providers: [provideRxGraph({ gridSize: 50 })],
  template: `
    <rxg-graph
      #view="rxgGraph"
      style="width: 800px; height: 500px"
      [graph]="given()"
      [(blocks)]="blocks"
      [(connections)]="connections"
      [groups]="groups()"
      [settings]="settings()"
      [components]="components()"
      (blocksChange)="emitted.push($event)"
    >
      <ng-template rxgBlock="task" let-block>
        <i rxgAnchor="in" style="width: 10px; height: 10px"></i>{{ block.id }}
        <i rxgAnchor="out" style="width: 10px; height: 10px"></i>
      </ng-template>
      <ng-template rxgGroup let-group let-selected="selected">{{ group.name }} {{ selected }}</ng-template>
      <ng-container [rxgLayer]="layer()" />
    </rxg-graph>
    <output>{{ view.canUndo() }} {{ view.level() }}</output>
  `,
})
class Host {
  given = signal(undefined);
  blocks = signal([
    block('a', 100, 100, { is: 'task', anchors }),
    block('b', 400, 250, { is: 'task', anchors }),
  ]);
  connections = signal([]);
  groups = signal([]);
  settings = signal({});
  components = signal({});
  layer = signal(undefined);
  view = viewChild(RxgGraph);
  emitted = [];
}

describe('<rxg-graph> in an app', () => {
  let fixture, host, graph, harness, errors;
  const settle = async () => {
    for (let round = 0; round < 2; round++) {
      await fixture.whenStable();
      await host.view().graph.whenSettled();
      await new Promise(requestAnimationFrame);
    }
  };
  const textOf = (selector) => fixture.nativeElement.querySelector(selector)?.textContent.trim();

  beforeEach(async () => {
    errors = [];
    TestBed.configureTestingModule({
      imports: [RxGraphModule.forRoot({ gridSize: 10, historyLimit: 7 })],
      providers: [
        { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error.message) } },
      ],
    });
    fixture = TestBed.createComponent(Host);
    host = fixture.componentInstance;
    harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(RxgGraphHarness);
    graph = host.view().graph;
    await settle();
  });
  afterEach(() => expect(errors).toEqual([]));

  it('takes defaults from each provider, and goes back to them', async () => {
    const seen = [];
    for (const settings of [{ gridSize: 5 }, {}]) {
      host.settings.set(settings);
      await settle();
      seen.push([graph.settings.gridSize, graph.settings.historyLimit]);
    }
    expect(seen).toEqual([
      [5, 7],
      [50, 7],
    ]);
  });

  it('is driven by its harnesses, and writes back both ways', async () => {
    const [a, b] = [await harness.getBlock({ id: 'a' }), await harness.getBlock({ text: 'b' })];
    await b.click();
    expect(await (await harness.getBlock({ selected: true })).getId()).toBe('b');
    await a.dragBy({ x: 40, y: 30 });
    await a.connectTo(b, { from: 'out', to: 'in' });
    await settle();
    expect(host.blocks()[0]).toEqual(jasmine.objectContaining({ x: 140, y: 130 }));
    expect(host.connections()).toEqual([
      jasmine.objectContaining({ sourceAnchorId: 'out', targetBlockId: 'b' }),
    ]);
    await harness.zoom(-6);
    await settle();
    expect([await harness.getBlocks(), textOf('output')]).toEqual([[], `true ${graph.camera.level}`]);
  });

  it('emits a list once a frame, is not pulled back by its echo, and follows an app that goes back in time', async () => {
    for (const x of [1, 2, 3]) graph.blocks.update({ id: 'a', x });
    // This runs after the list is emitted, and before Angular has bound it.
    await new Promise((resolve) =>
      requestAnimationFrame(() => resolve(graph.blocks.update({ id: 'a', x: 4 }))),
    );
    await settle();
    expect([host.emitted.map(([{ x }]) => x), graph.blocks.get('a').x]).toEqual([[3, 4], 4]);
    host.blocks.set(host.emitted[0]);
    await settle();
    expect([graph.blocks.get('a').x, host.emitted.length]).toEqual([3, 2]);
  });

  it("shows a graph of the app's own, lets go of it, and does not destroy it", async () => {
    const mine = new Graph({ blocks: [block('mine', 0, 0, { is: 'task' })] });
    const setup = jasmine.createSpy();
    host.blocks.set(undefined);
    host.given.set(mine);
    host.layer.set({ type: 'behavior', setup });
    await settle();
    mine.blocks.update({ id: 'mine', x: 9 });
    await settle();
    expect([textOf('[data-rxg-block]'), idsOf(host.blocks()), textOf('output')]).toEqual([
      'mine',
      ['mine'],
      'true detailed',
    ]);
    expect(setup).toHaveBeenCalledOnceWith(mine);
    const root = fixture.nativeElement.querySelector('[data-rxg-root]');
    fixture.destroy();
    expect([root.parentNode, mine.history.undo()]).toEqual([null, true]);
  });

  it('shows components, which can inject the graph, and loads one only when it is needed', async () => {
    const [lazy, unused] = [jasmine.createSpy().and.resolveTo({ default: Card }), jasmine.createSpy()];
    host.components.set({ card: Card, lazy, unused, broken: () => Promise.reject(new Error('offline')) });
    host.blocks.set(['card', 'lazy', 'broken'].map((is, i) => block(is, 200 * i, 0, { is })));
    await settle();
    graph.selection.select({ blocks: ['card'] });
    await settle();
    expect(['card', 'lazy', 'broken'].map((id) => textOf(`[data-rxg-block=${id}]`))).toEqual([
      'card of 3, 1 selected',
      'lazy of 3, 1 selected',
      undefined,
    ]);
    expect([lazy.calls.count(), unused.calls.count(), errors.splice(0)]).toEqual([
      1,
      0,
      [jasmine.stringMatching('"broken" did not load')],
    ]);
  });

  it('shows a group as a template over its bounds, through which it is selected', async () => {
    host.groups.set([{ id: 'g', name: 'Mine', rect: { x: 20, y: 300, width: 200, height: 100 } }]);
    await settle();
    const element = fixture.nativeElement.querySelector('[data-rxg-group=g]');
    const { x, y, width } = element.getBoundingClientRect();
    for (const type of ['pointerdown', 'pointerup'])
      element.dispatchEvent(new PointerEvent(type, { clientX: x + 50, clientY: y + 50, bubbles: true }));
    await settle();
    expect([width, element.textContent]).toEqual([200, 'Mine true']);
  });

  it('checks a block component that is not OnPush along with its host', async () => {
    let text = 'loading';
    @Component({ template: '{{ text() }}' })
    class Plain {
      text = () => text;
    }
    host.components.set({ plain: Plain });
    host.blocks.set([block('p', 0, 0, { is: 'plain' })]);
    await settle();
    text = 'loaded';
    fixture.componentRef.injector.get(ChangeDetectorRef).markForCheck();
    await settle();
    expect(textOf('[data-rxg-block=p]')).toBe('loaded');
  });

  it('takes good settings after bad ones', async () => {
    host.settings.set({ nope: 1 });
    await settle();
    host.settings.set({ readonly: true });
    await settle();
    expect([errors.splice(0).length, graph.settings.readonly]).toEqual([1, true]);
  });

  it('writes nothing over a refused list, and catches up once it is mended', async () => {
    host.blocks.update((list) => [...list, block('new', NaN)]);
    await settle();
    graph.blocks.update({ id: 'a', x: 7 });
    await settle();
    expect(idsOf(host.blocks())).toEqual(['a', 'b', 'new']);
    expect(errors.splice(0)).toEqual([jasmine.stringContaining('NaN')]);

    host.blocks.update((list) => list.with(2, block('new', 9)));
    await settle();
    expect(host.blocks().map(({ x }) => x)).toEqual([7, 400, 9]);
  });

  it('writes back the connections that went with a block of the input', async () => {
    host.connections.set([{ sourceBlockId: 'a', targetBlockId: 'b' }]);
    await settle();
    host.blocks.update((list) => list.slice(1));
    await settle();
    expect(host.connections()).toEqual([]);
  });

  it('writes back an edit made just before it is destroyed', () => {
    graph.blocks.update({ id: 'a', x: 7 });
    fixture.destroy();
    expect(host.blocks()[0].x).toBe(7);
  });
});
