import * as rxgraph from 'rxgraph';
import * as io from 'rxgraph/io';
import * as layouts from 'rxgraph/layout';
import * as explore from 'rxgraph/explore';
import * as looks from 'rxgraph/looks';
import { Timeline } from 'rxgraph/timeline';
import * as rxjs from 'rxjs';
import { randomEdit } from '../../projects/rxgraph/src/random-edits.fixture';
import { openTogether } from './open-together';
import { playAtRandom } from './play-at-random';

/** A template with a control of each sort. */
function card(element, block) {
  element.innerHTML = `
    <div style="height: 100%; background: rgb(255, 255, 0); font-size: 12px; padding-left: 30px">
      <b></b> <input aria-label="Note" style="width: 50px" /> <button onclick="this.textContent = 'done'">go</button>
      <p style="user-select: text; margin: 0">selectable words</p>
      <div class="scroller" style="height: 20px; overflow: auto"><div style="height: 300px"></div></div>
    </div>`;
  const update = ({ name, id }) => (element.querySelector('b').textContent = name ?? id);
  update(block);
  return { update };
}

const canvasOf = (host) => host.querySelector('canvas');
const pixelsOf = (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;

/** How many pixels of a graph's canvas differ visibly from those of a new graph with the same data and view. */
async function differenceFromFresh(graph) {
  const host = document.querySelector('#host');
  const other = document.body.appendChild(host.cloneNode());
  const fresh = new rxgraph.Graph({ ...graph.toJSON(), settings: graph.settings });
  fresh.attach(other);
  fresh.camera.set(graph.camera.state);
  await Promise.all([graph.whenSettled(), fresh.whenSettled()]);
  const [a, b] = [pixelsOf(canvasOf(host)), pixelsOf(canvasOf(other))];
  fresh.destroy();
  other.remove();
  let different = 0;
  for (let i = 0; i < a.length; i += 4) {
    const apart = [0, 1, 2].map(
      (channel) => Math.abs(a[i + channel] * a[i + 3] - b[i + channel] * b[i + 3]) / 255,
    );
    if (Math.max(...apart, Math.abs(a[i + 3] - b[i + 3])) > 72) different++;
  }
  return different;
}

/** A grid of connected blocks, for when there must be enough of them to need tiles. */
function grid(columns, rows) {
  const blocks = Array.from({ length: columns * rows }, (_, id) => {
    return {
      id,
      name: `n${id}`,
      x: Math.floor(id / rows) * 160,
      y: (id % rows) * 90,
      width: 100,
      height: 60,
    };
  });
  return {
    blocks,
    connections: blocks
      .slice(rows + 1)
      .map(({ id }) => ({ sourceBlockId: id - rows - 1, targetBlockId: id })),
  };
}

Object.assign(window, {
  rxgraph,
  io,
  explore,
  looks,
  layouts,
  Timeline,
  rxjs,
  openTogether,
  playAtRandom,
  card,
  differenceFromFresh,
  grid,
  randomEdit,
});
