import { type Fields, fieldsOf, textOf } from '../text/fields';

const simplified = (value: unknown) =>
  textOf(value)
    ?.toLowerCase()
    .replace(/[\s_-]/g, '');

/** The name of each node. It is `data.label`, unless that holds the node's type and there is a name beside it. */
export function reactFlowNames(
  nodes: readonly Fields[],
  nameField: string | undefined,
): (string | undefined)[] {
  const pairs = nodes.map(({ data }) => {
    const { label, name, title, node } = fieldsOf(data);
    const names = [name, title, fieldsOf(node)['display_name']];
    return { label: textOf(label) || undefined, name: names.map(textOf).find(Boolean) };
  });
  const withBoth = pairs.filter(({ label, name }) => label && name && !isIdentifier(name));
  const [labels, names] = (['label', 'name'] as const).map(
    (field) => new Set(withBoth.map((pair) => pair[field])).size,
  );
  const labelsAreTypes = labels * 4 <= names * 3;

  return nodes.map((node, i) => {
    const [data, { label, name }] = [fieldsOf(node['data']), pairs[i]];
    const types = [node['type'], data['type'], data['kind'], data['nodeType']].map(simplified);
    const own = simplified(label);
    const isType = labelsAreTypes || types.some((type) => type === own || type === `${own}node`);
    const prefersName = isType && name && simplified(name) !== own && !isIdentifier(name);
    const chosen = nameField === undefined ? undefined : textOf(data[nameField]);
    return chosen || ((prefersName ? name : label) ?? name ?? (textOf(data['type']) || undefined));
  });
}

/** Flowise keeps the component's name in code, such as `chatOpenAI`, in `data.name`, and its title in `data.label`. */
function isIdentifier(name: string): boolean {
  return /^[a-z][a-z\d]*[A-Z]\w*$/.test(name);
}
