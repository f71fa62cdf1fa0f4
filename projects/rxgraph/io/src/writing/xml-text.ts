/** Text for an XML element or attribute. Characters that XML cannot hold at all become U+FFFD. */
export function xmlText(text: string | number | boolean): string {
  return String(text)
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** An element. Attribute values are escaped; `content` is XML already. */
export function tag(
  name: string,
  attributes: Attributes = {},
  ...content: (string | false | undefined)[]
): string {
  const start = [
    name,
    ...Object.entries(attributes).flatMap(([key, value]) =>
      value === undefined ? [] : `${key}="${xmlText(value)}"`,
    ),
  ].join(' ');
  const inner = content.filter(Boolean).join('');
  return inner ? `<${start}>${inner}</${name}>` : `<${start}/>`;
}
