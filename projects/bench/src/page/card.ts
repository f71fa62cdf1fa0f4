// One card, for each library to show in its own way. The lengths are those of `cardLook`.

const ACCENTS = ['#e5484d', '#30a46c', '#ef9f14', '#0090ff', '#8e4ec6'];
const KINDS = [
  { subtitle: 'Trigger', icon: 'M13 2 4 14h7l-1 8 9-12h-7z' },
  { subtitle: 'Filter rows', icon: 'M3 4h18l-7 9v7l-4-2v-5z' },
  { subtitle: 'Send a mail', icon: 'M2 21 23 12 2 3v7l15 2-15 2z' },
];

export interface CardData {
  readonly title: string;
  readonly subtitle: string;
  /** SVG path data, in a square of 24. */
  readonly icon: string;
  readonly accent: string;
}

export function cardOf({
  id,
  name = '',
}: {
  readonly id: string | number;
  readonly name?: string;
}): CardData {
  const index = Number(String(id).slice(1));
  const { subtitle, icon } = KINDS[index % KINDS.length];
  return { title: name, subtitle, icon, accent: ACCENTS[index % ACCENTS.length] };
}

/** A point of a card that is on its icon's tile and clear of the icon. */
export const ON_TILE = { x: 16, y: 40 };

/** The card as HTML is `.rich > .tile > svg` and `.rich > .text > b + span`, with `--accent` set on `.rich`. A `.port` looks like a handle of React Flow. */
export const RICH_CARD_STYLE = `
  .rich { box-sizing: border-box; width: 100%; height: 100%; display: flex; align-items: center; gap: 10px; padding: 0 11px;
    border: 1px solid #bcc3d0; border-radius: 8px; background: #fff; color: #1b2130; font: 14px/18px sans-serif }
  .rich .tile { flex: none; display: grid; place-items: center; width: 36px; height: 36px; border-radius: 8px;
    background: color-mix(in srgb, var(--accent) 18%, #fff) }
  .rich svg { width: 20px; height: 20px; fill: var(--accent) }
  .rich .text { display: grid; white-space: nowrap }
  .rich .port { position: absolute; top: calc(50% - 4px); box-sizing: border-box; width: 8px; height: 8px;
    border: 1px solid #fff; border-radius: 50%; background: #1a192b }
  .rich span { font-size: 12px; color: #72757f }`;
