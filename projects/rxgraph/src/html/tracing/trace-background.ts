import { centerOf, clamp, type Rect, rectOf } from 'rxgraph/toolkit';
import type { Gradient } from '../../model/drawing';
import type { Box } from './boxes';
import { clipToBox } from './clip-pieces';
import { argumentsOf, channelsOf, hexOf, lengthOf, splitValue, visibleColour } from './css-values';
import { boxPiece, type Piece } from './pieces';

/** The layers of `background-image`, bottom first. */
export function traceBackgroundImages(style: CSSStyleDeclaration, box: Box): Piece[] {
  const [sizes, positions, repeats] = [
    style.backgroundSize,
    style.backgroundPosition,
    style.backgroundRepeat,
  ].map((list) => splitValue(list, ','));
  const layers = splitValue(style.backgroundImage, ',').map((image, i): Piece[] => {
    const size = sizes[i % sizes.length];
    const area = areaOf(box, size, positions[i % positions.length]);
    // A pattern would take an item for each of its tiles.
    if (area.width * area.height < box.width * box.height && repeats[i % repeats.length] === 'repeat')
      return [];
    if (image.startsWith('url(')) {
      const fit = size === 'cover' ? size : /^\d\S* \d/.test(size) ? 'fill' : 'contain';
      const src = argumentsOf(image).slice(1, -1).replace(/\\(.)/g, '$1');
      return clipToBox(
        [{ item: { type: 'image', ...rectOf(area), src, fit, fallback: [] }, bounds: area }],
        box,
      );
    }
    const fill = image.startsWith('linear-gradient(') ? linearGradientOf(image, area) : meanColourOf(image);
    if (!fill) return [];
    return area === box ? [boxPiece(box, { fill })] : clipToBox([boxPiece(area, { fill })], box);
  });
  return layers.reverse().flat();
}

function areaOf(box: Box, size: string, position: string): Box {
  if (!/\d/.test(size)) return box;
  const [across, down = 'auto'] = splitValue(size, ' ');
  const [left, top] = splitValue(position, ' ');
  const width = across === 'auto' ? box.width : lengthOf(across, box.width);
  const height = down === 'auto' ? box.height : lengthOf(down, box.height);
  return {
    x: box.x + lengthOf(left, box.width - width),
    y: box.y + lengthOf(top, box.height - height),
    width,
    height,
  };
}

/** One colour to stand for a gradient. */
export function meanColourOf(gradient: string): string | undefined {
  const stops = (gradient.match(/\b(rgba?|color|(ok)?l(ab|ch))\([^()]*\)/g) ?? []).flatMap((css) => [
    channelsOf(css) ?? [0, 0, 0, 0],
  ]);
  const alpha = stops.reduce((sum, stop) => sum + stop[3], 0);
  const mean = (channel: number) => stops.reduce((sum, stop) => sum + stop[channel] * stop[3], 0) / alpha;
  return alpha ? hexOf([mean(0), mean(1), mean(2), alpha / stops.length]) : undefined;
}

function linearGradientOf(css: string, area: Rect): Gradient | undefined {
  const parts = splitValue(argumentsOf(css), ',');
  const angle = angleOf(/^(to |in |-?[\d.])/.test(parts[0]) ? (parts.shift() as string) : '', area);
  const [dx, dy] = [Math.sin(angle), -Math.cos(angle)];
  const length = Math.abs(area.width * dx) + Math.abs(area.height * dy);
  const stops = parts.flatMap((part) => {
    const [colour, ...places] = splitValue(part, ' ');
    if (!channelsOf(colour)) return [];
    const offsets = places.length ? places.map((place) => lengthOf(place, length) / length) : [undefined];
    return offsets.map((offset) => ({ offset, colour: visibleColour(colour) }));
  });
  if (!length || !stops.some(({ colour }) => colour)) return undefined;

  stops[0].offset ??= 0;
  stops[stops.length - 1].offset ??= 1;
  let last = 0;
  const { x, y } = centerOf(area);
  return {
    from: { x: x - (dx * length) / 2, y: y - (dy * length) / 2 },
    to: { x: x + (dx * length) / 2, y: y + (dy * length) / 2 },
    stops: stops.map(({ offset, colour }, i) => {
      const next = stops.findIndex((stop, at) => at >= i && stop.offset !== undefined);
      last = clamp(offset ?? last + ((stops[next].offset as number) - last) / (next - i + 1), last, 1);
      // CSS fades a colour out, where a canvas and SVG would blend it with black on the way.
      const neighbour = stops[i - 1]?.colour ?? stops[i + 1]?.colour ?? '#000000';
      return [last, colour ?? `${neighbour.slice(0, 7)}00`];
    }),
  };
}

/** In radians, clockwise from upwards. */
function angleOf(direction: string, { width, height }: Rect): number {
  if (/^-?[\d.]/.test(direction)) return (parseFloat(direction) * Math.PI) / 180;
  const x = +direction.includes('right') - +direction.includes('left');
  const y = +direction.includes('top') - +direction.includes('bottom');
  return x || y ? Math.atan2(x * height, y * width) : Math.PI;
}
