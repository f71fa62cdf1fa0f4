import { Component, ErrorHandler, NgModule, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { pointerDown, pointerMove, pointerUp } from 'rxgraph/testing';
import { NEVER, Subject } from 'rxjs';
import { block, collect, deepFreeze, idsOf, link } from '../../src/graph.fixture';
import { RxgAnchor } from './anchor';
import { RxgBlock } from './block';
import { RxgGraph } from './graph';
import { RxGraphModule } from './module';

@Component({
  imports: [RxgGraph, RxgBlock, RxgAnchor],
  template: `
    <rxg-graph
      style="width: 800px; height: 500px"
      [blocks]="blocks()"
      [connections]="connections()"
      [settings]="settings()"
      (graphChange)="onChange($event)"
      (selectionChange)="vetoes && $event.preventDefault()"
      (blocksGeometryChange)="moves.push($event.detail)"
    >
      <ng-template rxgBlock="task" let-block let-selected="selected">
        @if (selected) {
          <b>*</b>
        }
        <i rxgAnchor="in" style="width: 10px; height: 10px"></i>{{ prefix() }}{{ block.name }}
      </ng-template>
      @if (hasFallback()) {
        <ng-template rxgBlock let-block>other {{ block.id }}</ng-template>
      }
    </rxg-graph>
  `,
})
class Host {
  blocks = signal(
    deepFreeze([
      block('a', 100, 100, { is: 'task', name: 'A', anchors: [{ id: 'in', type: 'IN' }] }),
      block('b', 400, 100),
    ]),
  );
  connections = signal(deepFreeze([{ sourceBlockId: 'a', targetBlockId: 'b' }]));
  settings = signal({});
  prefix = signal('');
  hasFallback = signal(false);
  view = viewChild(RxgGraph);
  vetoes = false;
  changes = [];
  moves = [];
  onChange = (change) => this.changes.push(change);
}

describe('<rxg-graph>', () => {
  let fixture, host, graph, errors;
  const settle = async () => {
    await fixture.whenStable();
    await graph.whenSettled();
  };
  const elementOf = (id) => fixture.nativeElement.querySelector(`[data-rxg-block=${id}]`);
  const textOf = (id) => elementOf(id)?.textContent.replace(/\s+/g, ' ').trim();
  const change = (id, fields) =>
    host.blocks.update((blocks) => blocks.map((one) => (one.id === id ? { ...one, ...fields } : one)));

  beforeEach(async () => {
    errors = [];
    TestBed.configureTestingModule({
      providers: [{ provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } }],
      rethrowApplicationErrors: false,
    });
    fixture = TestBed.createComponent(Host);
    host = fixture.componentInstance;
    await fixture.whenStable();
    graph = host.view().graph;
    await settle();
  });

  describe('templates', () => {
    it('show the blocks of their type, with the block, its selection and the state of their owner', async () => {
      expect([textOf('a'), textOf('b')]).toEqual(['A', undefined]);
      graph.blocks.update({ id: 'a', name: 'B', selected: true });
      host.prefix.set('#');
      await settle();
      expect(textOf('a')).toBe('*#B');
    });

    it('can come and go, and one with no name serves the other types', async () => {
      host.hasFallback.set(true);
      await settle();
      expect([textOf('a'), textOf('b')]).toEqual(['A', 'other b']);
      host.hasFallback.set(false);
      await settle();
      expect([textOf('a'), textOf('b')]).toEqual(['A', undefined]);
    });

    it('are used only at the detailed level', async () => {
      graph.camera.set({ scale: 0.5 });
      await settle();
      expect(elementOf('a')).toBeNull();
    });

    it('centre an rxgAnchor on the anchor', () => {
      const [anchor, origin] = [
        elementOf('a').querySelector('i'),
        fixture.nativeElement.querySelector('rxg-graph'),
      ].map((element) => element.getBoundingClientRect());
      expect([anchor.x + 5 - origin.x, anchor.y + 5 - origin.y]).toEqual([100, 130]);
    });
  });

  describe('inputs', () => {
    it('change only the entities whose object differs', async () => {
      graph.blocks.update({ id: 'a', x: 7 });
      const changes = collect(graph.changes$);
      change('b', { name: 'B' });
      await settle();
      expect(changes.map(({ blocks }) => idsOf(blocks))).toEqual([['b']]);
      expect(graph.blocks.get('a').x).toBe(7);
    });

    it('drop a field or a setting that is no longer given', async () => {
      host.settings.set({ readonly: true });
      await settle();
      host.settings.set({});
      host.blocks.update(([, b]) => [block('a'), b]);
      await settle();
      expect([graph.blocks.get('a'), graph.settings.readonly]).toEqual([block('a'), false]);
    });

    it('bring a connection back with its block', async () => {
      const all = host.blocks();
      host.blocks.set(all.slice(1));
      await settle();
      expect(graph.connections.size).toBe(0);
      host.blocks.set(all);
      await settle();
      expect(graph.connections.size).toBe(1);
    });

    it('that are bad are reported, change nothing, and do not spoil the next', async () => {
      const good = host.blocks();
      host.blocks.set([good[0], good[0]]);
      await settle();
      expect([errors.map(({ code }) => code), graph.blocks.size]).toEqual([['duplicate-id'], 2]);
      host.blocks.set([good[0]]);
      host.connections.set([link('a', 'a')]);
      await settle();
      expect(idsOf([...graph.blocks.all(), ...graph.connections.all()])).toEqual(['a', 'a>a']);
    });

    it('that echo changes cause no further output', async () => {
      host.onChange = ({ blocks: [{ id, after }] }) => {
        host.changes.push(id);
        change(id, after);
      };
      graph.blocks.update({ id: 'b', x: 500 });
      await settle();
      change('a', { x: 0 });
      await settle();
      expect(host.changes).toEqual(['b']);
      expect(host.moves.map(({ blocks }) => idsOf(blocks))).toEqual([['b']]);
    });

    it('that lag behind a drag do not pull the block back', async () => {
      const pointer$ = new Subject();
      graph.detach();
      graph.listen({ pointer$, key$: NEVER, abort$: NEVER });
      for (const input of [pointerDown(410, 110), pointerMove(450, 110), pointerMove(510, 110)])
        pointer$.next(input.pointer);
      change('b', { x: 440, name: 'late' });
      await settle();
      expect(graph.blocks.get('b')).toEqual(block('b', 500, 100, { name: 'late' }));
      pointer$.next(pointerUp(510, 110).pointer);
      change('b', { x: 0 });
      await settle();
      expect(graph.blocks.get('b').x).toBe(0);
    });
  });

  it('lets an output veto', () => {
    host.vetoes = true;
    expect(graph.selection.blocks.select('a')).toBeFalse();
  });

  it('destroys its graph with it', () => {
    const subscription = graph.changes$.subscribe();
    fixture.destroy();
    expect(subscription.closed).toBeTrue();
  });
});

@Component({
  // eslint-disable-next-line @angular-eslint/prefer-standalone -- This is what is under test.
  standalone: false,
  template:
    '<rxg-graph fit style="width: 400px; height: 300px" [blocks]="blocks"><ng-template rxgBlock let-block>{{ block.id }}</ng-template></rxg-graph>',
})
class Declared {
  blocks = [block('far', 5000, 5000)];
  view = viewChild(RxgGraph);
}

@NgModule({ imports: [RxGraphModule], declarations: [Declared] })
class AppModule {}

describe('RxGraphModule', () => {
  it('gives a declared component the graph and its directives', async () => {
    TestBed.configureTestingModule({ imports: [AppModule] });
    const fixture = TestBed.createComponent(Declared);
    await fixture.whenStable();
    await fixture.componentInstance.view().graph.whenSettled();
    expect(fixture.nativeElement.querySelector('[data-rxg-block]').textContent).toBe('far');
  });
});

@Component({
  imports: [RxgGraph],
  template: `
    <div style="display: flex; flex-direction: column; min-height: 300px">
      <div style="flex: 1"><rxg-graph [style.height]="height()" /></div>
    </div>
  `,
})
class FlexHost {
  height = signal(undefined);
  view = viewChild(RxgGraph);
}

describe('<rxg-graph> in a parent whose height comes from flex and min-height', () => {
  for (const [height, expected] of [
    [undefined, 300],
    ['0', 0],
  ]) {
    it(`is ${expected} high when its own height is ${height}`, async () => {
      const fixture = TestBed.createComponent(FlexHost);
      fixture.componentInstance.height.set(height);
      await fixture.whenStable();
      const { graph } = fixture.componentInstance.view();
      await graph.whenSettled();
      expect(graph.camera.state.height).toBe(expected);
    });
  }
});
