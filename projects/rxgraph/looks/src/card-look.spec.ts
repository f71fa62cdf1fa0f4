import { cardLook } from './card-look';
import { graphOf } from './looks.fixture';

const card = (...given) => graphOf(cardLook, ...given);
const FULL = { subtitle: 'Sub', icon: '★', badge: 'new', accent: '#ff0000', progress: 0.5 };
const PORTS = [
  { id: 'in', type: 'IN', label: 'order' },
  { id: 'yes', type: 'OUT', label: 'paid' },
  { id: 'no', type: 'OUT', label: 'due' },
];

describe('cardLook', () => {
  it('shows the name when it is told nothing', () => {
    expect(card(undefined).lines()).toEqual(['Name']);
    expect(graphOf(() => cardLook(), undefined).lines()).toEqual(['Name']);
  });

  it('drops detail step by step, and keeps the title to the last', () => {
    const { textsAt } = card(FULL, { anchors: PORTS, autoSize: 'height' });
    expect(textsAt(1)).toEqual(['★', 'new', 'Name', 'Sub', 'order', 'paid', 'due']);
    expect(textsAt(0.5)).toEqual(textsAt(1));
    expect(textsAt(0.3)).toEqual(['★', 'Name']);
    expect(textsAt(0.2)).toEqual(['Name']);
  });

  it('lets the title grow to six pixels or more at 50%, 30% and 20%', () => {
    for (const scale of [0.5, 0.3, 0.2]) {
      const title = card(FULL)
        .itemsAt(scale)
        .find(({ text }) => text === 'Name');
      expect(title.maxFontSize * scale).toBeGreaterThanOrEqual(6);
    }
  });

  it('ends as one rectangle in the colour of its patch, and a title', () => {
    const { itemsAt, patch } = card(FULL);
    expect(patch()).toBe('color-mix(in srgb, #ff0000 55%, #ffffff)');
    expect(itemsAt(0.12).map(({ fill, text }) => text ?? fill)).toEqual([patch(), 'Name']);
  });

  it('names the part under a point', () => {
    const { partAt } = card(FULL, { anchors: PORTS, autoSize: 'height' });
    const names = [
      [30, 30],
      [80, 22],
      [80, 40],
      [195, 22],
      [110, 110],
    ].map(([x, y]) => partAt(x, y).name);
    expect(names).toEqual(['icon', 'name', 'subtitle', 'badge', 'progress']);
    expect(partAt(180, 99)).toEqual({ name: 'port', index: 2 });
  });

  it('takes the height of its content, which progress does not change', () => {
    const heightOf = (meta, more) => card(meta, { autoSize: 'height', ...more }).block().height;
    expect([heightOf({}), heightOf({ progress: 1 }), heightOf(FULL)]).toEqual([44, 44, 60]);
    expect(heightOf(FULL, { style: { fontSize: 28 } })).toBe(120);
  });

  it('takes a width that cuts nothing, up to a limit', () => {
    const title = 'Fetch the orders of a customer';
    expect(card({ ...FULL, title }, { autoSize: 'both', width: 10 }).lines()).toEqual([
      '★',
      'new',
      title,
      'Sub',
    ]);
    expect(card({ title: title.repeat(9) }, { autoSize: 'both' }).block().width).toBe(360);
  });

  it('gives labelled ports a row each, and spreads them again when the labels go', () => {
    const { offsets, block, update } = card(FULL, { anchors: PORTS, autoSize: 'height' });
    expect(block().height).toBe(116);
    expect(offsets()).toEqual({ in: [0, 77], yes: [220, 77], no: [220, 99] });
    update({ anchors: block().anchors.map(({ label, ...anchor }) => anchor) });
    expect(offsets()).toEqual({ in: [0, 30], yes: [220, 20], no: [220, 40] });
  });

  it('leaves ports with no label, and those with an offset of their own, as they are', () => {
    const anchors = [
      { id: 'in', type: 'IN' },
      { id: 'out', type: 'OUT', label: 'x', offset: { x: 220, y: 5 } },
    ];
    expect(card(FULL, { anchors }).block().anchors).toEqual(anchors);
  });

  it('leaves out the labels that it has no room for', () => {
    expect(card({}, { anchors: PORTS, height: 44 }).lines()).toEqual(['Name']);
  });

  it('draws each kind of icon', () => {
    const find = (icon, type) =>
      card({ icon, accent: '#ff0000' })
        .itemsAt()
        .find((item) => item.type === type);
    expect(find('M2 2h20v20z', 'path').fill).toBe('#ff0000');
    expect(find({ path: 'M2 2h20', strokeWidth: 2 }, 'path')).toEqual(
      jasmine.objectContaining({ stroke: '#ff0000', strokeWidth: 2 }),
    );
    expect(find('M3', 'text').text).toBe('M3');
    expect(decodeURIComponent(find('<svg fill="currentColor"/>', 'image').src)).toBe(
      'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" fill="#ff0000"/>',
    );
  });

  it('has the icon, or else the first letter, stand in for an image', () => {
    const fallbackOf = (meta) =>
      card({ image: 'data:,', ...meta })
        .itemsAt()
        .find(({ src }) => src).fallback[1].text;
    expect([fallbackOf({ icon: '★' }), fallbackOf({ title: '"émile"' })]).toEqual(['★', 'É']);
  });

  it('follows the style of its block', () => {
    const style = {
      fill: '#000080',
      stroke: '#ffd700',
      radius: 3,
      opacity: 0.5,
      fontFamily: 'serif',
      align: 'right',
    };
    const [group, body, title] = card({}, { style }).itemsAt();
    expect(group.opacity).toBe(0.5);
    expect([body.fill, body.stroke, body.radius]).toEqual(['#000080', '#ffd700', 3]);
    expect([title.fill, title.fontFamily, title.align]).toEqual(['#ffffff', 'serif', 'right']);
  });

  it('starts from the right in a right-to-left page', () => {
    const { partAt, itemsAt } = card(FULL, {}, { direction: 'rtl' });
    expect([partAt(190, 30).name, partAt(25, 22).name]).toEqual(['icon', 'badge']);
    expect(itemsAt().find(({ text }) => text === 'Name').align).toBe('right');
  });

  it('shows numbers, and leaves out what is neither text nor a number', () => {
    expect(card({ title: 404, subtitle: 1.5, badge: 0 }).lines()).toEqual(['0', '404', '1.5']);
    const bad = card({
      title: null,
      subtitle: {},
      badge: false,
      icon: [],
      image: 7,
      accent: 'nope',
      progress: NaN,
    });
    expect(bad.itemsAt()).toEqual(card({}).itemsAt());
    expect(bad.patch()).toBe(card({}).patch());
    expect(bad.errors).toEqual([]);
  });

  it('keeps progress within its bar', () => {
    const widthsOf = (progress) =>
      card({ progress })
        .itemsAt()
        .filter(({ height }) => height === 3)
        .map(({ width }) => width);
    expect([-1, 0.25, 7].map(widthsOf)).toEqual([[196], [196, 49], [196, 196]]);
  });

  it('draws nothing of negative size in a tiny block', () => {
    const { itemsAt, errors } = card(FULL, { width: 4, height: 3, anchors: PORTS });
    expect([1, 0.3, 0.2].flatMap(itemsAt).filter(({ width, height }) => width < 0 || height < 0)).toEqual([]);
    expect(errors).toEqual([]);
  });
});
