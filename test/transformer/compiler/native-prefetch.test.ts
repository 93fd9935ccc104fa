// Each question to TypeScript 7 is a round trip, so their number must not grow with the number of beans.
import { createRequire } from "node:module";
import { expect } from "chai";
import { loadNative } from "../../../transformer/project/native/load.js";
import { NativeProject } from "../../../transformer/project/native/project.js";
import { projectFiles } from "../../support/compile.js";
import { repeat } from "../../support/large-programs.js";
import { makeProject } from "../../support/workspace.js";

const COUNT = 200;
const each = (line: (index: number) => string) => repeat(COUNT, line);
const SERVICES = each(
  (at) => `export interface Api${at} { run${at}(): void }
    export class Service${at} implements Api${at} { constructor(${at ? `readonly needed: Api${at - 1}` : ""}) {} run${at}() {} }`,
);
const SCANNED = Object.fromEntries([
  ...Array.from({ length: COUNT }, (_, at) => [
    `src/scanned/file${at}.ts`,
    `import type { Api${at} } from "../services.js";
    export class Scanned${at} { constructor(readonly needed: Api${at}) {} }
    export class Failure${at} extends Error {}
    export const limit${at} = ${at};
    export function helper${at}() {}`,
  ]),
  ["src/scanned/index.ts", each((at) => `export { Scanned${at} } from "./file${at}.js";`)],
]);
const NAMES = each((at) => `Service${at}, Api${at},`);
const configuration = (decorator: string, members = "") =>
  `@Configuration ${decorator} export class App {\n${members}\n}`;

const PROGRAMS: Record<string, string> = {
  "bean methods": configuration(
    "",
    each(
      (at) =>
        `@Bean b${at}(${at ? `a: Api${at - 1}` : ""})${at % 2 ? `: Api${at}` : ""} { return new Service${at}(${at ? "a" : ""}); }`,
    ),
  ),
  "beans that are closed": `${each((at) => `class Pool${at} extends Service${at} { close() {} end(force: boolean) {} }`)}
    ${configuration(
      "",
      each((at) => `@Bean b${at}() { return null! as Pool${at}; }`),
    )}`,
  "async beans of generic types": `class Repository<T> { rows: T[] = []; }
    ${configuration(
      "",
      each(
        (at) => `@Bean async b${at}(${at ? `a: Repository<Api${at - 1}>` : ""}) { return new Repository<Api${at}>(); }`,
      ),
    )}`,
  "listed components": `const all = [${each((at) => `Service${at},`)}];\n${configuration("@Components(...all)")}`,
  "a namespace of components": configuration("@Components(services)"),
  "a scan of files": configuration('@Scan("./scanned") @Components(services)'),
  autowire: configuration(
    "",
    each((at) => `@Bean b${at}() { return autowire(Service${at}); }`),
  ),
  lookups: `${configuration("@Components(services)")}
    const app = createContainer(App);
    ${each((at) => (at % 2 ? `app.get("service${at}");` : `app.get<Api${at}>();`))}`,
};

describe("round trips to TypeScript 7", () => {
  for (const [name, source] of Object.entries(PROGRAMS)) {
    it(`are fewer than the beans, for ${name}`, () => {
      const directory = makeProject({
        ...projectFiles(),
        "src/services.ts": SERVICES,
        ...(source.includes("@Scan") && SCANNED),
        "src/main.ts": `import { autowire, Bean, Components, Configuration, createContainer, Scan } from "beanwire";
          import * as services from "./services.js";
          import { ${NAMES} } from "./services.js";
          ${source}
          createContainer(App);`,
      });
      const native = loadNative((entry) => createRequire(__filename)(`typescript-7.1/${entry}`));
      const { transport } = Reflect.get(native.api, "client");
      const { requestSync } = transport;
      const trips: Record<string, number> = {};
      transport.requestSync = (method: string, payload: string) => {
        const asked = JSON.parse(payload || "null")?.requests?.[0].method ?? method;
        trips[asked] = (trips[asked] ?? 0) + 1;
        return requestSync.call(transport, method, payload);
      };
      try {
        const analysis = new NativeProject(native, `${directory}/tsconfig.json`, {}).analysis();
        analysis.edits();
        expect(analysis.diagnostics.map(({ message }) => message)).to.deep.equal([]);
        expect(analysis.containers[0].graph.nodes.length).to.be.at.least(COUNT);
      } finally {
        native.api.close();
      }
      const total = Object.values(trips).reduce((sum, count) => sum + count);
      expect(total, JSON.stringify(trips)).to.be.below(COUNT / 2);
    });
  }
});
