// Seeded Mermaid diagrams, each valid, which between them use every part of the syntax that is read.

function chooser(seed) {
  let state = seed * 7919 + 1;
  const below = (count) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * count);
  const pick = (...choices) => choices[below(choices.length)];
  const some = (most, make, between) => Array.from({ length: 1 + below(most) }, make).join(between);
  return { below, pick, some, maybe: (text) => (below(3) ? '' : text) };
}

const BRACKETS = '[ ]|( )|([ ])|[[ ]]|[( )]|(( ))|((( )))|{ }|{{ }}|[/ /]|[\\ \\]|[/ \\]|[\\ /]|> ]'.split(
  '|',
);
const LINKS =
  '--> ---> --- ----- --o --x <--> o--o x--x o--> <--- -.-> -..-> -.- <-.-> -.-x ==> ===> === <==> ==o ~~~'.split(
    ' ',
  );

export function flowchart(seed) {
  const { below, pick, some, maybe } = chooser(seed);
  const id = () =>
    pick(
      'A',
      'b2',
      'my-node',
      'a.b',
      '7',
      'Zoë',
      '東京',
      'end_1',
      'x1',
      'ox',
      'db_1',
      'u/v',
      'sg0',
      'sg1',
      'styled',
      'classic',
    );
  const plain = () =>
    pick(
      'Go',
      'two words',
      'Is it 5?',
      'a, b; c',
      'one<br>two',
      'é 東',
      '#quot;q#quot; #9829;',
      '50% &amp; more',
      'a: b',
    );
  const text = () =>
    pick(plain(), plain(), `"${plain()}"`, '"f(x) [1] {2} | -->"', '"`**bold** text`"', '"a<br/>b"');
  const data = () =>
    `@{ shape: ${pick('cyl', 'diamond', 'doc', 'lean-l', 'hex', 'stadium')}${pick(', label: "a, b: c"', ', label: Bare', '')} }`;
  const node = () =>
    id() +
    pick(
      '',
      '',
      pick(...BRACKETS)
        .split(' ')
        .join(text()) + maybe(':::hot'),
      maybe(':::hot'),
      data(),
    );
  const link = () =>
    pick(
      pick(...LINKS),
      pick(...LINKS),
      `${pick(...LINKS)}${maybe(' ')}|${text()}|`,
      pick('-- T -->', '-- T ---', '<-- T -->', '-. T .->', '== T ==>', '-- T --x').replace(
        'T',
        pick('yes', 'a-b c', '"so (it) is"'),
      ),
    );
  const nodes = () => some(pick(1, 1, 3), node, ' & ');
  let [groups, hasLink] = [0, false];
  const statement = (depth) => {
    const kind = below(12);
    if (kind < 2 && depth < 3) {
      const name = `g${groups++}`;
      const header = pick(
        name,
        `${name}[${plain()}]`,
        `${name} ["A (title)"]`,
        `Title of ${name}`,
        `"Quoted ${name}"`,
      );
      const [inside, linked] = [
        some(4, () => statement(depth + 1), '\n'),
        header.startsWith(name) && !depth && below(2),
      ];
      return `subgraph ${header}\n${maybe('direction LR\n')}${inside}\nend${linked ? `\nA --> ${name}` : ''}`;
    }
    if (kind === 2) return '%% a --> comment';
    if (kind === 3)
      return pick(
        'style A fill:#f9f,stroke:#333',
        'classDef hot fill:#f00',
        'class A,b2 hot',
        hasLink ? 'linkStyle 0 stroke:#ff3' : 'A',
      );
    if (kind === 4) return nodes() + maybe(';');
    hasLink = true;
    return `${nodes()}${some(3, () => ` ${link()} ${nodes()}`, '')}${maybe(';')}`;
  };
  const head = `${maybe('---\ntitle: A title\n---\n')}${maybe('%%{init: {"theme": "dark"}}%%\n')}`;
  return `${head}${pick('graph', 'flowchart')} ${pick('TD', 'TB', 'LR', 'RL', 'BT')}\n${some(10, () => statement(0), '\n')}\nA\n`;
}

export function stateDiagram(seed) {
  const { below, pick, some, maybe } = chooser(seed);
  let composites = 0;
  const statement = (depth) => {
    const id = () => pick('Idle', 'Busy', 's3', 'Zoë', 'a.b', 'stateful');
    const kind = below(8);
    if (kind === 0 && depth < 3) {
      const name = `C${composites++}`;
      return `state ${maybe('"A composite" as ')}${name} {\n${some(4, () => statement(depth + 1), '\n')}\n}${maybe(`\n${name} --> Done`)}`;
    }
    if (kind === 1)
      return pick(
        `state "Long name" as N${composites++}`,
        `D${composites++} : A description`,
        id(),
        '%% comment',
      );
    if (kind === 2) return `state F${composites++} <<${pick('fork', 'join', 'choice')}>>`;
    return `${pick(id(), id(), '[*]', `${id()}:::hot`)} --> ${pick(id(), id(), '[*]')}${maybe(pick(' : go on', ': a [b] / c()'))}`;
  };
  return `${pick('stateDiagram', 'stateDiagram-v2')}\n${maybe('direction LR\n')}${some(10, () => statement(0), '\n')}\nDone\n`;
}

export function classDiagram(seed) {
  const { below, pick, some, maybe } = chooser(seed);
  const id = () => pick('Animal', 'Duck', 'order_2', 'Zoë', '`Two words`', 'Classy', 'Box~T~');
  const member = () => pick('+int age', '-List~int~ ids', '+run(a, b) bool', '#stop()*', 'name: string');
  let count = 0;
  const statement = () => {
    const kind = below(8);
    if (kind === 0)
      return `class ${id()}${maybe(':::hot')}${maybe(` {\n${maybe('<<interface>>\n')}${some(4, member, '\n')}\n}`)}`;
    if (kind === 1) return `${id()} : ${member().replace(':', '')}`;
    if (kind === 2) return `namespace Space${count} {\nclass In${count++}["A label"]\nclass ${id()}\n}`;
    const relation = pick('', '<|', '*', 'o', '<') + pick('--', '..') + pick('', '|>', '*', 'o', '>');
    return `${id()} ${maybe('"1" ')}${relation} ${maybe('"0..*" ')}${id()}${maybe(' : has many')}`;
  };
  return `classDiagram\nclass Box~T~\n${maybe('direction RL\n')}${some(10, statement, '\n')}\n`;
}

export function erDiagram(seed) {
  const { below, pick, some, maybe } = chooser(seed);
  const id = () => pick('CUSTOMER', 'LINE-ITEM', 'order_2', 'Zoë', '"Two words"', 'total');
  const attribute = () =>
    `${pick('int', 'string(99)', 'text[]', 'decimal(10,2)')} ${pick('id', 'first-name')}${maybe(pick(' PK', ' PK, FK'))}${maybe(' "a note"')}`;
  const relation = () =>
    pick(
      pick('|o', '||', '}o', '}|') + pick('--', '..') + pick('o|', '||', 'o{', '|{'),
      `${pick('only one', 'zero or more', 'one or zero', 'many(1)')} ${pick('to', 'optionally to')} ${pick('one or more', '0+', 'zero or one', '1')}`,
    );
  const statement = () =>
    below(3)
      ? `${id()} ${relation()} ${pick('CUSTOMER', 'order_2', 'LINE-ITEM')} : ${pick('places', '"is in"', '""')}`
      : `${id()}${maybe('["An alias"]')}${maybe(` {\n${some(4, attribute, '\n')}\n}`)}`;
  return `erDiagram\n${some(8, statement, '\n')}\n`;
}
