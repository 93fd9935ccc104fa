// Each file of app/clients/ makes beans of one real client. `@Bean /* name */` ties a bean to a row of the table in
// docs/clients.md. The files are built twice: with that plain `@Bean`, and with what the row says to write.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { type Compiled, compileProject, projectFiles } from "../../support/compile.js";
import { marksOf, printDiagnostics } from "../../support/fixtures.js";
import { linkPackage, makeProject, readFiles, root, runNode } from "../../support/workspace.js";

const page = fs.readFileSync(path.join(root, "docs/clients.md"), "utf8");
const rows = new Map(
  [...page.matchAll(/^\| (.+?) +\|.+?\| `(@Bean.*?)` +\|(.*)\|$/gm)].map(([, name, decorator, otherwise]) => [
    name,
    { decorator, warning: /`([a-z]+-[a-z]+)`/.exec(otherwise)?.[1] },
  ]),
);
const TIE = /@Bean \/\* (.+?) \*\//g;
const clients = Object.entries(readFiles(path.join(__dirname, "app/clients")));
const packages = JSON.parse(fs.readFileSync(path.join(__dirname, "package.json"), "utf8")).devDependencies;

const notesOf = (schema: string) => `select * from "${schema}"."notes"`;
const DRIZZLE = [
  [`delete from "users" where "users"."id" = $1`, `select "id" from "teams" "teams"`],
  ["teams", []],
];
const FINDS = ["find test.cats", "find one.dogs"];
const QUEUES = [["AmazonSQS.ListQueues"], ["orders"]];

const ADVISED = {
  ioredis: { seen: ["PONG", ["QUIT"]], state: "closed" },
  "node-redis": { seen: [["PONG", 2], []], state: "closed" },
  pg: { seen: [["select 'one'", "select 'two'"], 1], state: "closed" },
  kysely: { seen: ["archive", "one", "two"].map(notesOf), state: "closed" },
  drizzle: { seen: DRIZZLE, state: "closed" },
  mongoose: { seen: [FINDS, "connected"], state: "closed" },
  zod: { seen: ["north", "team", "user"], state: "never open" },
  winston: { seen: ["one", "two"], state: "closed" },
  pino: { seen: ["one", "two"], state: "never open" },
  fastify: { seen: ["hello"], state: "closed" },
  "aws-sdk": { seen: QUEUES, state: "closed" },
};

/** Of the clients that draw a warning, each must show the harm that it warns of, or none. */
const PLAIN = {
  // Above all, no SHUTDOWN.
  ioredis: { seen: ["PONG", []], state: "left open" },
  pg: { seen: [["select 'one'", "select 'two'"], 0], state: "left open" },
  kysely: { seen: [notesOf("archive"), notesOf("one"), "driver has already been destroyed"] },
  drizzle: { seen: DRIZZLE, state: "left open" },
  mongoose: { seen: [FINDS, "disconnected"], state: "left open" },
  winston: { seen: ["one", "two"] },
  "aws-sdk": { seen: QUEUES, state: "left open" },
};

function layOut() {
  const compilerOptions = { lib: ["ES2023", "ESNext.Disposable"], types: ["node"], skipLibCheck: true };
  const { "globals.d.ts": _globals, ...files }: Record<string, unknown> = projectFiles({ compilerOptions });
  for (const [name, text] of Object.entries(readFiles(path.join(__dirname, "app")))) {
    files[`src/${name.replace(/^clients/, "plain")}`] = text;
  }
  for (const [name, text] of clients) {
    files[`src/advised/${name}`] = text.replace(TIE, (_, row) => rows.get(row)?.decorator ?? "@Bean");
  }
  const directory = makeProject(files, "clients");
  for (const name of Object.keys(packages)) linkPackage(directory, name, path.join(__dirname, "node_modules", name));
  return directory;
}

const warningsOfTable = () =>
  clients.flatMap(([name, text]) =>
    text.split("\n").flatMap((line, index) => {
      const warning = rows.get([...line.matchAll(TIE)][0]?.[1])?.warning;
      return warning ? `src/plain/${name}:${index + 1} warning ${warning}` : [];
    }),
  );

describe("real clients", () => {
  let directory: string;
  const builds: Record<string, Compiled> = {};

  before(async () => {
    directory = layOut();
    builds["6.0"] = await compileProject(directory, "6.0", { emit: false });
    builds["7.1"] = await compileProject(directory, "7.1");
  });

  it("each have their rows in docs/clients.md, under the versions that it names", () => {
    const tied = clients.flatMap(([, text]) => [...text.matchAll(TIE)].map(([, row]) => row));
    expect([...rows.keys()]).to.have.members([...new Set(tied)]);
    expect(Object.keys(ADVISED).map((name) => `${name}.ts`)).to.have.members(clients.map(([name]) => name));
    for (const [name, version] of Object.entries<string>(packages).filter(([name]) => !name.startsWith("@types/"))) {
      expect(page.replaceAll("\n", " ")).to.include(`\`${name}\` ${/^(?:0\.)?\d+/.exec(version)![0]}`);
    }
  });

  for (const version of ["6.0", "7.1"]) {
    it(`are matched by type, and draw just the warnings of the table, on TypeScript ${version}`, () => {
      const { diagnostics, typeErrors } = builds[version];
      expect(typeErrors).to.deep.equal([]);
      expect(marksOf(diagnostics), printDiagnostics(diagnostics)).to.have.members(warningsOfTable());
    });
  }

  function describeOutcomes(title: string, folder: string, patience: number, expected: Record<string, object>) {
    describe(title, () => {
      let outcomes: Record<string, object>;
      before(async () => {
        const none = path.join(directory, "no-such-file");
        const env = { AWS_EC2_METADATA_DISABLED: "true", AWS_CONFIG_FILE: none, AWS_SHARED_CREDENTIALS_FILE: none };
        const args = ["dist/main.js", folder, String(patience), ...Object.keys(expected)];
        const { status, stdout, stderr } = await runNode(args, directory, env);
        expect(status, stderr).to.equal(0);
        outcomes = JSON.parse(stdout);
      });
      for (const [name, outcome] of Object.entries(expected)) {
        it(name, () => expect(outcomes[name], JSON.stringify(outcomes[name])).to.deep.include(outcome));
      }
    });
  }
  describeOutcomes("work and are closed, written as the table says", "advised", 10_000, ADVISED);
  describeOutcomes("do as the table says with a plain @Bean", "plain", 200, PLAIN);
});
