import { fieldOf, open, wiring } from '../io.fixture';

describe("an edge list's first row", () => {
  const chain = [...'abcdefg'].map((id, i) => `${id},${'bcdefgh'[i]}`).join('\n');
  const headers = [
    'Employee,Manager\nAnn,Bo\nCy,Bo',
    'employee_name;reportsTo\nAnn;Bo',
    'Person A,Person B\nAnn,Bo\nCy,Bo',
    'Mitarbeiter;Vorgesetzter\nAnn;Bo\nCy;Bo',
    'Kunde,Berater\nann@x.org,bo@x.org\ncy@x.org,bo@x.org',
    `Predator,Prey\n${chain}`,
  ];
  for (const text of headers) {
    it(`is a header in ${JSON.stringify(text.slice(0, 30))}`, async () => {
      const { connections, warnings } = await open(text);
      expect([connections.length, warnings]).toEqual([
        text.split('\n').length - 1,
        [jasmine.stringContaining('as a header')],
      ]);
    });
  }

  const edges = [
    'Ann,Bo\nCy,Bo',
    'Ann,Bo\nCy,Di\nEd,Di',
    'client,service\nservice,database',
    'task1,task2\ntask3,task4',
    'start,end\nstart,work\nwork,end',
    'begin,start\nstart,end\nend,done',
    `z,h\n${chain}`,
  ];
  for (const text of edges) {
    it(`is an edge in ${JSON.stringify(text.slice(0, 30))}`, async () => {
      expect((await open(text)).connections.length).toBe(text.split('\n').length);
    });
  }

  it('gives the ends by one word of their names', async () => {
    expect(wiring(await open('to_account,memo,from_user\nx,rent,Ann\ny,food,Bo'))).toEqual(['Ann x', 'Bo y']);
  });

  it("gives Neo4j's ends and type", async () => {
    const { connections, warnings } = await open(
      ':START_ID(Person),role,:END_ID(Movie),:TYPE\nkeanu,Neo,tt1,ACTED_IN',
    );
    expect([connections, warnings]).toEqual([
      [{ sourceBlockId: 'keanu', targetBlockId: 'tt1', label: 'ACTED_IN', meta: { role: 'Neo' } }],
      [],
    ]);
  });

  it("keeps apart the same id in two of Neo4j's ID spaces", async () => {
    const graph = await open('film:END_ID(Movie),who:START_ID(Person)\n1,1\n1,2');
    expect([wiring(graph), graph.warnings]).toEqual([
      ['Person:1 Movie:1', '2 Movie:1'],
      [jasmine.stringContaining('ID spaces')],
    ]);
  });

  it('is outgrown by a line with more cells, with a warning', async () => {
    const { connections, warnings } = await open('from,to\na,b\nb,c,d\nc,a');
    expect([fieldOf(connections, 'meta')[1], warnings]).toEqual([
      { 'column 3': 'd' },
      [jasmine.stringContaining('more cells than columns on 1 line (3)')],
    ]);
  });
});
