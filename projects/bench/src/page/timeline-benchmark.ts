import { Timeline as Peer } from '@gravity-ui/timeline';
import { Timeline } from 'rxgraph/timeline';
import { seeded, VIEWPORT } from './scene';
import { nextFrame } from './library-adapter';

const START = Date.UTC(2025, 0, 1);
const SPAN = 7 * 24 * 3600_000;
const [AXES, TRACKS, TRACK_HEIGHT, FRAMES] = [4, 7, 24, 40];
const COLOURS = ['#e5484d', '#30a46c', '#ef9f14', '#0090ff'];

/** The range at each point, from 0 to 1, of a motion, in spans of all the events. */
const MOTIONS = {
  pan: (t: number) => [-0.1 - 0.08 * t, 1.1 - 0.08 * t],
  zoom: (t: number) => [-0.02 - t, 1.02 + t],
  'zoom in 1,000 times': (t: number) => [0.5 - 0.5 * 1000 ** -t, 0.5 + 0.5 * 1000 ** -t],
};
export type TimelineMotion = keyof typeof MOTIONS;

type SetRange = (start: number, end: number) => void;

/** Each track is a row of events, of unlike lengths and with gaps between. */
function eventsOf(count: number) {
  const [random, rows] = [seeded(), AXES * TRACKS];
  const slot = SPAN / Math.ceil(count / rows);
  return Array.from({ length: count }, (_, i) => {
    const from = START + slot * (Math.floor(i / rows) + random(200) / 1000);
    const place = { axisId: `a${i % AXES}`, trackIndex: Math.floor((i % rows) / AXES) };
    return {
      id: `e${i}`,
      from,
      to: from + (slot * (300 + random(500))) / 1000,
      color: COLOURS[random(COLOURS.length)],
      ...place,
    };
  });
}

const axes = Array.from({ length: AXES }, (_, i) => ({ id: `a${i}`, tracksCount: TRACKS }));

const LIBRARIES = {
  async rxgraph(host: HTMLElement, events: ReturnType<typeof eventsOf>): Promise<SetRange> {
    const timeline = new Timeline({
      start: START,
      end: START + SPAN,
      axes,
      events,
      settings: { axisWidth: 0, trackHeight: TRACK_HEIGHT },
    });
    timeline.attach(host);
    await timeline.whenSettled();
    return (start, end) => timeline.setRange({ start, end });
  },
  '@gravity-ui/timeline'(host: HTMLElement, events: ReturnType<typeof eventsOf>): Promise<SetRange> {
    const canvas = host.appendChild(document.createElement('canvas'));
    canvas.style.cssText = 'display: block; width: 100%; height: 100%';
    const placed = axes.map((axis, i) => ({ ...axis, top: i * TRACKS * TRACK_HEIGHT, height: TRACK_HEIGHT }));
    const timeline = new Peer({ settings: { start: START, end: START + SPAN, axes: placed, events } });
    timeline.init(canvas);
    return Promise.resolve((start, end) => timeline.api.setRange(start, end));
  },
};
export type TimelineLibrary = keyof typeof LIBRARIES;

/** What the runner calls in the page. */
export class TimelineBenchmark {
  private setRange: SetRange = () => undefined;

  async load(library: TimelineLibrary, count: number): Promise<number> {
    const events = eventsOf(count);
    await nextFrame();
    const start = performance.now();
    this.setRange = await LIBRARIES[library](document.querySelector('#host') as HTMLElement, events);
    await nextFrame();
    return performance.now() - start;
  }

  /** Returns the mean and the worst frame. Each frame is read back, which shows that it was painted anew. */
  async play(motion: TimelineMotion): Promise<[number, number]> {
    const times: number[] = [];
    let [before, repeats] = ['', 0];
    for (let frame = 0; frame <= FRAMES; frame++) {
      const [from, to] = MOTIONS[motion](frame / FRAMES);
      const start = performance.now();
      this.setRange(START + from * SPAN, START + to * SPAN);
      await nextFrame();
      const row = rowOfPixels();
      if (frame) times.push(performance.now() - start);
      if (row.join() === before) repeats++;
      before = row.join();
      if (frame === FRAMES && from < 0) checkEdge(row, (-from / (to - from)) * VIEWPORT.width);
    }
    if (repeats > FRAMES / 10) throw new Error(`Too few frames of ${motion} were painted.`);
    return [times.reduce((sum, time) => sum + time) / FRAMES, Math.max(...times)];
  }
}

/** For each column, how colourful it is over the height of one track. */
function rowOfPixels(): number[] {
  const { width } = VIEWPORT;
  const context = new OffscreenCanvas(width, TRACK_HEIGHT).getContext(
    '2d',
  ) as OffscreenCanvasRenderingContext2D;
  context.drawImage(document.querySelector('canvas') as HTMLCanvasElement, 0, -100);
  const { data } = context.getImageData(0, 0, width, TRACK_HEIGHT);
  const row = new Array<number>(width).fill(0);
  for (let at = 0; at < data.length; at += 4)
    row[(at / 4) % width] +=
      Math.max(data[at], data[at + 1], data[at + 2]) - Math.min(data[at], data[at + 1], data[at + 2]) > 30
        ? data[at]
        : 0;
  return row;
}

function checkEdge(row: readonly number[], expected: number): void {
  const edge = row.findIndex(Boolean);
  if (Math.abs(edge - expected) > 4) throw new Error(`The events begin at pixel ${edge}, not ${expected}.`);
}

Object.assign(window, { timelineBenchmark: new TimelineBenchmark() });
