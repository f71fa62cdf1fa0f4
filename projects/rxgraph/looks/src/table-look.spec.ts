import { graphOf } from './looks.fixture';
import { tableLook } from './table-look';

const table = (...given) => graphOf(tableLook, ...given);
const rows = [
  { text: 'id', detail: 'uuid', key: true, anchors: ['id', 'id-out'] },
  { text: 'owner', detail: 'int', key: 'foreign', anchors: ['owner'] },
  { text: 'note', anchors: ['note'] },
  { text: 'total', anchors: ['total'] },
];
const anchors = [...rows.map(({ text }) => ({ id: text, type: 'IN' })), { id: 'id-out', type: 'OUT' }];
const FITTED = { anchors, autoSize: 'height' };

describe('tableLook', () => {
  it('shows the name, and each row with its detail', () => {
    expect(table({ rows }, FITTED).lines()).toEqual(['Name', 'id', 'uuid', 'owner', 'int', 'note', 'total']);
  });

  it('takes the height of its rows, and puts each anchor beside its row on its own side', () => {
    const { block, offsets } = table({ rows }, FITTED);
    expect(block().height).toBe(144);
    expect(offsets()).toEqual({
      id: [0, 51],
      'id-out': [220, 51],
      owner: [0, 77],
      note: [0, 103],
      total: [0, 129],
    });
  });

  it('moves its anchors with their rows and its edge, and puts those of no row beside the header', () => {
    const { offsets, update } = table({ rows }, FITTED);
    update({ width: 300, meta: { rows: [rows[3], rows[2], rows[0]] } });
    expect(offsets()).toEqual({
      total: [0, 51],
      note: [0, 77],
      id: [0, 103],
      'id-out': [300, 103],
      owner: [0, 19],
    });
  });

  it('takes a width that cuts nothing', () => {
    const long = { text: 'shipping_address_id', detail: 'timestamp with time zone', key: true };
    expect(table({ rows: [long] }, { autoSize: 'both' }).lines()).toEqual(['Name', long.text, long.detail]);
  });

  it('cuts a long detail before a short text', () => {
    const [, text, detail] = table(
      { rows: [{ text: 'status', detail: 'enum '.repeat(20) }] },
      FITTED,
    ).lines();
    expect(text).toBe('status');
    expect(detail).toMatch(/^enum enum.*…$/);
  });

  it('counts the rows that it has no room for, and keeps their ports beside the count', () => {
    const { lines, offsets, partAt } = table({ rows }, { anchors, height: 100 });
    expect(lines()).toEqual(['Name', 'id', 'uuid', '+3 more']);
    expect(offsets()).toEqual({
      id: [0, 51],
      'id-out': [220, 51],
      owner: [0, 77],
      note: [0, 77],
      total: [0, 77],
    });
    expect(partAt(100, 77)).toEqual({ name: 'more' });
  });

  it('counts them in the header where no row fits, in the words of the app', () => {
    const { lines, offsets } = table({ rows, more: (count) => `noch ${count}` }, { anchors, height: 30 });
    expect(lines()).toEqual(['noch 4', 'Name']);
    expect(offsets().total).toEqual([0, 15]);
  });

  it('names the part under a point, and a row by its place in the list that it was given', () => {
    const { partAt } = table({ badge: 12, rows: [rows[0], false, null, rows[1]] }, FITTED);
    expect([partAt(40, 19), partAt(195, 19), partAt(100, 2), partAt(100, 51), partAt(100, 77)]).toEqual([
      { name: 'name' },
      { name: 'badge' },
      { name: 'header' },
      { name: 'row', index: 0 },
      { name: 'row', index: 3 },
    ]);
  });

  it('drops detail step by step, and ends in the same colour whether it is short or tall', () => {
    const [tall, short] = [rows, []].map((rows) => table({ rows, badge: 'new', accent: '#0000ff' }, FITTED));
    expect(tall.textsAt(0.5)).toEqual(['new', 'Name', 'id', 'uuid', 'owner', 'int', 'note', 'total']);
    expect(tall.textsAt(0.3)).not.toContain('new');
    expect(tall.textsAt(0.2)).toEqual(['Name', 'note', 'total']);
    for (const { itemsAt, patch } of [tall, short]) {
      expect(patch()).toBe('color-mix(in srgb, #0000ff 55%, #ffffff)');
      expect(itemsAt(0.12).find(({ type }) => type === 'rect').fill).toBe(patch());
    }
  });

  it('mirrors its rows in a right-to-left page, and leaves its ports on their sides', () => {
    const { itemsAt, offsets } = table({ rows }, FITTED, { direction: 'rtl' });
    const [text, detail] = ['id', 'uuid'].map((wanted) => itemsAt().find(({ text }) => text === wanted));
    expect([text.align, text.x + text.width, detail.align, detail.x]).toEqual(['right', 187, 'left', 12]);
    expect(offsets().id).toEqual([0, 51]);
  });

  it('is a header alone without a list of rows', () => {
    for (const meta of [undefined, {}, { rows: null }, { rows: 'id' }]) {
      const { lines, block, errors } = table(meta, FITTED);
      expect([lines(), block().height, errors]).toEqual([['Name'], 38, []]);
    }
  });

  it('takes strings and numbers for rows, and one id for a list of anchors', () => {
    const given = ['a', 0, { text: 7, detail: NaN, anchors: 'note' }, { text: 'b', anchors: null }];
    const { lines, offsets } = table({ rows: given }, FITTED);
    expect(lines()).toEqual(['Name', 'a', '0', '7', 'b']);
    expect(offsets().note).toEqual([0, 103]);
  });
});
