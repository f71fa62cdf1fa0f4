import { failure, open, wiring } from '../io.fixture';
import { crashesOf } from '../mutations.fixture';

describe('text that is no edge list', () => {
  const texts = [
    ['Pajek', '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Arcs\n1 2\n2 3\n'],
    ['Pajek', '% made by hand\r\n*Network x\r\n*vertices 2\r\n*edges\r\n1 2 1\r\n'],
    ['TGF', '1 First\n2 Second\n3 Third\n#\n1 2\n2 3 label\n'],
    ['TGF', '1 Smith, Ann\r\n2 Jones, Bo\r\n#\r\n1 2\r\n'],
    ['PlantUML', '@startuml\nAlice -> Bob\nBob -> Cy\n@enduml\n'],
    ['D2', 'server: Web\ndb: Database\nserver -> db: reads\ndb <- cache\n'],
    ['D2', 'a -> b;\nb -> c;\n'],
    ['D2', 'a <- b\nb <-> c\n'],
    ['Matrix Market', '%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n2 3 1\n'],
    ['DIMACS', 'c a graph\np edge 3 2\ne 1 2\ne 2 3\n'],
    ['GDF', 'nodedef>name VARCHAR,label VARCHAR\na,A\nb,B\nedgedef>node1 VARCHAR,node2 VARCHAR\na,b\n'],
    ['UCINET', 'DL n=3\nformat = edgelist1\ndata:\n1 2\n2 3\n'],
    ['Turtle', '@prefix ex: <http://example.org/> .\nex:a ex:knows ex:b .\n'],
    ['Cypher', 'CREATE (a:Person), (b:Person)\nCREATE (a)-[:KNOWS]->(b), (b)-[:KNOWS]->(a)\n'],
    ['Newick', '((a,b),(c,d));\n'],
    ['YAML', 'name: build\non: push\nruns-on: linux\n'],
    ['YAML', 'services:\n  web:\n    image: nginx\n    depends_on: [db, cache]\n'],
    ['source code', 'import os\nimport sys\nprint(os, sys)\n'],
    ['source code', 'const a = 1;\nconst b = 2;\nrun(a, b);\n'],
    ['source code', 'body {\n  color: red;\n  margin: 0;\n}\n'],
    ['settings', '[server]\nhost = example\nport = 80\n'],
    ['Markdown', '# Shopping\n\n- milk\n- eggs\n- bread\n'],
    ['Markdown', '| from | to |\n|---|---|\n| a | b |\n'],
    ['HTML', '<!DOCTYPE html>\n<html><head><meta charset=utf-8></head><body>a, b</body></html>'],
    ['HTML', '<div>\n<p>one two<br>\n</div>'],
    ['a log', '2024-01-01 10:00:00 INFO started\n2024-01-01 10:00:01 WARN slow\n'],
    ['prose', 'When the rain stopped, we went out.\nThe road was wet, and the sky was clear.\n'],
    ['prose', 'Roses are red\nViolets are blue\nSugar is sweet\n'],
    ['prose', 'Hello there.\nGood morning!\n'],
    ['adjacency matrix', '0 1 0\n1 0 1\n0 1 0\n'],
    ['table of nodes', 'Id,Label,Size\n1,Ann,3\n2,Bo,4\n'],
    ['table of nodes', 'personId:ID(Person),name,:LABEL\n1,Ann,Person\n'],
  ];
  for (const [cause, text] of texts) {
    it(`is refused as ${cause}: ${JSON.stringify(text.slice(0, 24))}`, async () => {
      expect(await failure(text)).toMatch(new RegExp(`^unknown-format: .*${cause}`));
    });
  }

  it('is read as a list of edges if the format option says so', async () => {
    expect(wiring(await open('import os\nimport sys\n', { format: 'edge-list' }))).toEqual([
      'import os',
      'import sys',
    ]);
  });

  const lists = {
    arrows: ['a -> b\nb -> c\n', 'b c'],
    'code as names': ['main(),parse(x)\nparse(x),lex()\n', 'parse(x) lex()'],
    'code as names between spaces': ['main() parse()\nparse() lex()\n', 'parse() lex()'],
    'titles as names': [
      'The Lord of the Rings,The Return of the King\nThe Hobbit,The Lord of the Rings\n',
      'The Hobbit The Lord of the Rings',
    ],
    'sentences under a header': [
      'from,to\nIt is raining.,We stay in the house.\n',
      'It is raining. We stay in the house.',
    ],
    'a bare comment mark': ['1 2\n2 3\n#\n3 4\n4 5\n', '4 5'],
    'a title with a colon': ['Title: calls\na,b\nb,c\n', 'b c'],
    'addresses with queries': [
      'http://a/?x=1,http://b/\nhttp://b/,http://c/?y=2\n',
      'http://b/ http://c/?y=2',
    ],
    'triples of words': ['cat is pet\ncat is animal\ndog is animal\n', 'dog animal'],
  };
  for (const [what, [text, last]] of Object.entries(lists))
    it(`does not include a list with ${what}`, async () =>
      expect(wiring(await open(text)).at(-1)).toBe(last));

  it('ends any seeded damage in a result or a GraphError', async () => {
    const samples = [
      ...texts.map(([, text]) => text),
      ':START_ID(A),x,:END_ID(B)\n1,"a ""b""",1\n',
      'a: &a [1]\nb: *a\n',
    ];
    expect(await crashesOf(samples, [...',;\t|"\n\r#:-*&{[ é', '<<: ', '!!x '], 700)).toEqual([]);
  });
});
