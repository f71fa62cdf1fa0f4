import { pointerDown, testGraph } from 'rxgraph/testing';
import { filter, map } from 'rxjs';
import { Graph } from '../graph';
import { block, collect, detailsOf, expectGraphError, marbles } from '../graph.fixture';

describe('the camera', () => {
  const blocks = [block('a'), block('b', 3900, 1940)];
  let graph, camera;
  const view = () =>
    [camera.state.x, camera.state.y, camera.state.scale].map((value) => +value.toFixed(6) + 0);
  const make = (options) => ({ camera } = graph = testGraph({ blocks, ...options }));
  beforeEach(() => void make());

  it('maps screen = world × scale + (x, y), both ways', () => {
    camera.set({ x: 10, y: 20, scale: 0.5 });
    expect(camera.toScreen({ x: 100, y: 100 })).toEqual({ x: 60, y: 70 });
    expect(camera.toWorld({ x: 60, y: 70 })).toEqual({ x: 100, y: 100 });
  });

  it('zooms about a point, which stays put at the limit too', () => {
    camera.zoomBy(0.5, { at: { x: 200, y: 100 } });
    expect(view()).toEqual([100, 50, 0.5]);
    camera.zoomBy(100, { at: { x: 200, y: 100 } });
    expect(view()).toEqual([0, 0, 1]);
  });

  it('stops at scaleMin, which is lowered when the whole graph needs less', () => {
    camera.set({ scale: 1e-9 });
    expect(camera.state.scale).toBe(0.01);
    graph.blocks.add(block('far', 999900, 0));
    camera.set({ scale: 1e-9 });
    expect(camera.state.scale).toBeCloseTo(0.0008, 9);
  });

  it('changes level at 0.225 and 0.7, or where the settings say', () => {
    const levels = collect(camera.level$);
    for (const scale of [0.7, 0.699, 0.225, 0.224]) camera.set({ scale });
    graph.updateSettings({ schematicScale: 0.1 });
    expect(levels).toEqual(['detailed', 'schematic', 'minimalistic', 'schematic']);
  });

  it('stays as it is when a change is vetoed', () => {
    const states = collect(camera.state$);
    graph.on('camera-change').subscribe((event) => event.detail.x > 50 && event.preventDefault());
    camera.panBy({ x: 40, y: 0 });
    camera.panBy({ x: 40, y: 0 });
    expect(states.map(({ x }) => x)).toEqual([0, 40]);
  });

  it('refuses what is no number', () => {
    expectGraphError(() => camera.set({ x: NaN }), 'invalid-argument', 'x is NaN');
    expectGraphError(() => camera.set({ scale: 0 }), 'invalid-argument', 'above 0');
    expectGraphError(() => camera.zoomTo('a'), 'invalid-argument', 'list of block ids');
    expectGraphError(() => graph.updateSettings({ scaleMin: 2 }), 'invalid-setting', 'scaleMax');
    expectGraphError(() => graph.updateSettings({ canDrag: 'some' }), 'invalid-setting', '"selected"');
    expectGraphError(() => graph.updateSettings({ colour: 1 }), 'invalid-setting', '"colour"');
    expect(view()).toEqual([0, 0, 1]);
  });

  describe('zoomTo', () => {
    it('fits everything, some blocks or a rect, in the middle', () => {
      camera.zoomTo('all', { padding: 100 });
      expect(view()).toEqual([100, 200, 0.2]);
      camera.zoomTo(['a']);
      expect(view()).toEqual([450, 370, 1]);
      camera.zoomTo({ x: 0, y: 0, width: 100, height: 1600 }, { padding: 0, maxScale: 0.25 });
      expect(view()).toEqual([487.5, 200, 0.25]);
    });

    it('keeps out of the insets', () => {
      camera.setInsets({ left: 600 });
      camera.zoomTo('all', { padding: 0 });
      expect(view()).toEqual([600, 300, 0.1]);
    });

    it('stays put for unknown ids and for nothing visible', () => {
      camera.zoomTo(['nobody']);
      graph.blocks.update(blocks.map(({ id }) => ({ id, hidden: true })));
      camera.zoomTo(['a']);
      camera.zoomTo('all');
      expect(view()).toEqual([0, 0, 1]);
    });

    it('waits for a size', () => {
      ({ camera } = new Graph({ blocks }));
      camera.zoomTo('all', { padding: 100, duration: 500 });
      camera.resize({ width: 1000, height: 800 });
      expect(view()).toEqual([100, 200, 0.2]);
    });

    it('flies a step a frame and lands exactly', () => {
      marbles(({ animate, expectObservable }) => {
        animate('         -x-x-x-x-x');
        const expected = '---f-l----';
        camera.zoomTo('all', { padding: 100, duration: 4 });
        const stages$ = graph
          .on('camera-change')
          .pipe(map(({ detail }) => (detail.scale === 0.2 ? 'l' : detail.scale < 1 ? 'f' : 's')));
        expectObservable(stages$.pipe(filter((stage) => stage !== 's'))).toBe(expected);
      });
      expect(view()).toEqual([100, 200, 0.2]);
    });

    it('is interrupted by a press', () => {
      marbles(({ animate, cold }) => {
        animate('           -x-x-x-x-x-x-x');
        make({ input$: cold('------d', { d: pointerDown(900, 20) }) });
        camera.zoomTo('all', { duration: 10 });
      });
      expect(camera.state.scale).toBeLessThan(1);
      expect(camera.state.scale).toBeGreaterThan(0.4);
    });
  });

  describe('constrained to the graph', () => {
    const settings = { constrainCameraToGraph: true };
    const middle = () => camera.toWorld({ x: 500, y: 400 });

    it('zooms out only until the graph and its padding fit, and is then centred', () => {
      make({ settings });
      camera.set({ x: 9999, y: -9999, scale: 0.01 });
      expect(camera.state.scale).toBeCloseTo(1000 / 4400, 9);
      expect([middle().x, middle().y].map(Math.round)).toEqual([2000, 1000]);
    });

    it('keeps its middle within the graph and its padding', () => {
      make({ settings: { ...settings, cameraBoundsPadding: 300 } });
      camera.panBy({ x: 1e6, y: -1e6 });
      expect(middle()).toEqual({ x: -300, y: 2300 });
    });

    it('holds an empty graph to a scale of 0.5, with its origin within half a viewport of the middle', () => {
      make({ blocks: [], settings });
      camera.set({ x: 5000, y: -5000, scale: 1 });
      expect(view()).toEqual([1000, 0, 0.5]);
      camera.set({ scale: 0.001 });
      expect(camera.state.scale).toBe(0.01);
    });

    it('follows edits, from the first block on, with no veto', () => {
      make({ blocks: [], settings });
      graph.on('camera-change').subscribe((event) => event.preventDefault());
      const announced = detailsOf(graph, 'camera-change');
      graph.blocks.add(block('a', 5000, 5000));
      expect([middle(), camera.state.scale]).toEqual([{ x: 5050, y: 5030 }, 1]);
      expect(announced).toEqual([camera.state]);
    });

    it('follows the size and the insets', () => {
      make({ blocks: [block('a')], settings });
      camera.resize({ width: 2000, height: 800 });
      expect(camera.state.x).toBe(950);
      camera.setInsets({ right: 1000 });
      expect(camera.state.x).toBe(450);
    });

    it('can be switched on and off at run time', () => {
      camera.set({ x: 9000 });
      graph.updateSettings(settings);
      expect(middle().x).toBe(-200);
      graph.updateSettings({ constrainCameraToGraph: false });
      camera.set({ x: 9000 });
      expect(camera.state.x).toBe(9000);
    });
  });

  it('lets a handler that moves the camera itself have the last word', () => {
    graph.on('camera-change').subscribe(({ detail }) => detail.x > 100 && camera.set({ x: 100, y: 5 }));
    camera.set({ x: 300, y: 0 });
    expect(view()).toEqual([100, 5, 1]);
  });
});
