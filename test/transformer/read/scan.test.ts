// What `@Scan` offers, as the compiled configuration hands it to the runtime.
import { expect } from "chai";
import { compile, compileProject, projectFiles, type Setup, type Version } from "../../support/compile.js";
import { readFiles, runNode, writeFiles } from "../../support/workspace.js";

/** Prints each offered class as `id=name`, after whatever the scanned files print when they load. */
const main = (decorators: string, head = "") => `import { Configuration, Scan } from "beanwire";
${head}
@Configuration ${decorators} export class App {}
const offered = Object.entries<any>((App as any)["@beanwire"]().scanned ?? {});
console.log(offered.map(([id, value]) => id.replace("App.", "") + (id.endsWith("." + value.name) ? "" : "=" + value.name)).join(", "));`;

async function offeredBy(sources: Record<string, string>, setup: Setup & { version?: Version } = {}) {
  const { directory, diagnostics, typeErrors } = await compile(sources, setup);
  expect([...typeErrors, ...diagnostics.map(({ message }) => message)]).to.deep.equal([]);
  const { stdout, stderr } = await runNode(["dist/main.js"], directory);
  return (stdout + stderr).trimEnd();
}

const classesIn = (...fileNames: string[]) =>
  Object.fromEntries(fileNames.map((name, index) => [name, `export class ${"ABCDEFGHIJ"[index]} {}`]));

const SETUPS: (Setup & { version: Version })[] = [
  { version: "6.0" },
  { version: "6.0", type: "commonjs" },
  { version: "7.1", compilerOptions: { verbatimModuleSyntax: true } },
  { version: "7.1", type: "commonjs" },
  { version: "4.9", type: "commonjs", compilerOptions: { experimentalDecorators: true } },
];

describe("what @Scan offers", () => {
  for (const setup of SETUPS) {
    const title = `TypeScript ${setup.version}, ${setup.type ?? "module"}`;

    it(`is the exported concrete classes, from the only files that it loads (${title})`, async () => {
      const sources = {
        "main.ts": main(
          `@Scan("./domain", ".")`,
          `import "./first.js"\nexport class Own {}\nexport const Held = class {};`,
        ),
        "first.ts": `console.log("first"); export {};`,
        "domain/index.ts": `console.log("barrel"); export * from "./users.js"; export { default as Mail } from "./mail-sender.js";`,
        "domain/users.ts": `console.log("users");
          import { Configuration } from "beanwire";
          export abstract class Base { protected constructor() {} }
          export class Users extends Base {}
          export class NotFound extends RangeError {}
          export class Hidden { private constructor() {} }
          export declare class Ambient {}
          @Configuration export class Other {}
          export namespace inner { export class Nested {} }
          class Unexported {}
          class OnlyType {}
          class Local {}
          export { Local as Renamed };
          export type { OnlyType };`,
        "domain/mail-sender.ts": "export default class {}",
        "domain/types.ts": `console.log("types"); export interface Store {} export function make() {}`,
        "domain/errors.ts": `console.log("errors"); export class Denied extends Error {}`,
        "domain/users.test.ts": "export class Fake {}",
        "domain/users.e2e-spec.ts": "export class Fake {}",
        "domain/__mocks__/users.ts": "export class Fake {}",
        "domain/tests/helper.ts": "export class Fake {}",
      };
      const output = await offeredBy(sources, setup);
      expect(output.replace(/=default(_1)?/, "")).to.equal("first\nusers\nMailSender, Local, Users, Nested, Held, Own");
    });

    it(`comes from module namespaces too (${title})`, async () => {
      const sources = {
        "main.ts": main(
          `@Scan(all, "!./old.ts") @Scan(more.deep)`,
          `import * as all from "./all.js"; import * as more from "./more.js";`,
        ),
        "all.ts": `export class A {} export class Oops extends Error {} export * from "./old.js"; export * as b from "./b.js";`,
        "b.ts": `export class B {} export * as again from "./all.js";`,
        "old.ts": "export class Old {}",
        "more.ts": `export namespace deep { export class C {} } export class Unscanned {}`,
      };
      expect(await offeredBy(sources, setup)).to.equal("A, B, C");
    });
  }

  const FILES = classesIn(
    "a/one.service.ts",
    "a/deep/two.service.ts",
    "a/three.ts",
    "a.ts",
    "ab/four.ts",
    "[id]/five.ts",
    "(admin)/x/six.service.ts",
    "a/tests/seven.ts",
    "ab/ab-test.ts",
  );
  for (const [paths, offered] of [
    [`"./a"`, "D, B, A, C"],
    [`"a/"`, "B, A, C"],
    [`"./a.js", "./ab/four.ts", "./a/three"`, "D, E, C"],
    [`"./a/*"`, "A, C"],
    [`"./**/*.service.ts"`, "G, B, A"],
    [`"./a/**/*.service.js"`, "B, A"],
    [`"./*/deep", "./{ab,zz}"`, "B, I, E"],
    [`"../src/a/deep"`, "B"],
    [`"./[id]", "./(admin)/**/*.service.ts"`, "F, G"],
    [`"!./a/deep", "./a/", "!**/three.ts"`, "A"],
    [`"./a/tests"`, "H"],
    ["...PATHS, `./${PATHS[0]}/four`", "I, E"],
  ]) {
    it(`follows the paths ${paths}`, async () => {
      const sources = { ...FILES, "main.ts": main(`@Scan(${paths})`, `const PATHS = ["ab"] as const;`) };
      expect(await offeredBy(sources)).to.equal(offered);
    });
  }

  it("tells classes of one name apart by their files", async () => {
    const sources = {
      "main.ts": main(`@Scan("./a", "./b")`),
      "a.ts": "export class Repo {}",
      "b.ts": "export class Repo {}",
    };
    expect(await offeredBy(sources)).to.equal("Repo ./a.ts=Repo, Repo ./b.ts=Repo");
  });

  it("leaves out what a barrel passes on from an excluded file or from a package", async () => {
    const sources = {
      "main.ts": main(`@Scan("./a", "!./a/old")`),
      "a/index.ts": `export * from "./old.js"; export * from "../shared.js"; export { Client } from "client";`,
      "a/old.ts": "export class Old {}",
      "shared.ts": "export class Shared {}",
      "../node_modules/client/index.d.ts": "export declare class Client {}",
      "../node_modules/client/package.json": "{}",
      "../node_modules/client/index.js": "exports.Client = class {};",
    };
    expect(await offeredBy(sources)).to.equal("Shared");
  });

  for (const type of ["module", "commonjs"] as const) {
    it(`loads classes that import each other through a barrel (${type})`, async () => {
      const sources = {
        "main.ts": main(`@Scan("./nodes")`),
        "nodes/index.ts": `export * from "./base.js"; export * from "./leaf.js"; export * from "./tree.js";`,
        "nodes/base.ts": `import { Leaf } from "./index.js"; export class Base { child = () => new Leaf(); }`,
        "nodes/leaf.ts": `import { Base } from "./index.js"; export class Leaf extends Base {}`,
        "nodes/tree.ts": `import { Base } from "./index.js"; export class Tree extends Base {}`,
      };
      expect(await offeredBy(sources, { type })).to.equal("Base, Leaf, Tree");
    });
  }

  it("imports a CommonJS file from an ES module", async () => {
    const sources = { "main.ts": main(`@Scan("./a")`), "a/x.cts": "export default class X {} export class Y {}" };
    expect(await offeredBy(sources)).to.equal("Y, X");
  });

  for (const version of ["6.0", "7.1"] as const) {
    it(`uses require in a file that does (TypeScript ${version})`, async () => {
      const sources = {
        "main.ts": main(`@di.Scan("./a")`)
          .replace(/.*/, `import di = require("beanwire");`)
          .replace("@Configuration", "@di.Configuration")
          .replace("export class", "class"),
        "a.ts": "namespace all { export class A {} } export = all;",
      };
      const setup = { version, type: "commonjs", compilerOptions: { verbatimModuleSyntax: true } } as const;
      expect(await offeredBy(sources, setup)).to.equal("A");
    });

    it(`uses require in a JavaScript file (TypeScript ${version})`, async () => {
      const sources = {
        "main.js": main(`@Scan("./a")`)
          .replace(/.*/, `const { Configuration, Scan } = require("beanwire");`)
          .replace(/<any>| as any|export /g, ""),
        "a.ts": "export class A {}",
      };
      expect(await offeredBy(sources, { version, type: "commonjs", compilerOptions: { allowJs: true } })).to.equal("A");
    });

    const BUNDLED = { module: "ESNext", moduleResolution: "Bundler" };
    for (const [imported, specifier, compilerOptions] of [
      [`import "./b";`, "./a/x", BUNDLED],
      [`import "./b.js";`, "./a/x.js", BUNDLED],
      [`import type {} from "./b.js"; import "./c";`, "./a/x", BUNDLED],
      [`import "./plain.js"; import "./c";`, "./a/x", BUNDLED],
      [`import "@/b";`, "./a/x", { ...BUNDLED, paths: { "@/*": ["./src/*"] } }],
      [`import "./b.ts";`, "./a/x.js", { rewriteRelativeImportExtensions: true }],
      ["", "./a/x.js", {}],
    ] as const) {
      it(`is imported as "${specifier}" beside ${imported || "no import"} (TypeScript ${version})`, async () => {
        const sources = {
          ...classesIn("a/x.ts", "b.ts", "c.ts"),
          "plain.d.ts": "export {};",
          "main.ts": main(`@Scan("./a")`, imported),
        };
        const { directory, typeErrors } = await compile(sources, { version, compilerOptions });
        expect(typeErrors).to.deep.equal([]);
        expect(readFiles(`${directory}/dist`)["main.js"]).to.include(`import * as scanned1 from "${specifier}";`);
      });
    }
  }
});

describe("a scanned class", () => {
  it("is lazy under a @Lazy configuration, also as its subclass inherits it", async () => {
    const sources = {
      "parts.ts": `export class Part { constructor() { console.log("made"); } }`,
      "main.ts": `import { Configuration, createContainer, Lazy, Scan } from "beanwire";
        import type { Part } from "./parts.js";
        @Configuration @Scan("./parts") class Eager {}
        @Configuration @Lazy class Idle extends Eager {}
        const eager = await createContainer(Eager).start();
        const idle = await createContainer(Idle).start();
        console.log("started");
        eager.get<Part>();
        idle.get<Part>();`,
    };
    expect(await offeredBy(sources)).to.equal("made\nstarted\nmade");
  });
});

describe("files that the tsconfig leaves out", () => {
  async function messagesFor(paths: string) {
    const { directory } = await compile({
      ...classesIn("a/one.ts", "a/two.ts", "b/three.ts", "a/one.test.ts"),
      "a/story.ts": "export const story = 1;",
      "main.ts": main(`@Scan(${paths})`),
    });
    const config = projectFiles()["tsconfig.json"];
    const exclude = ["src/b", "src/a/two.ts", "src/a/story.ts", "**/*.test.ts"];
    writeFiles(directory, { "tsconfig.json": { ...config, exclude } });
    return (await compileProject(directory)).diagnostics.map(({ severity, message }) => `${severity} ${message}`);
  }

  it("are named if a path matches only them", async () => {
    const [message, ...others] = await messagesFor(`"./b"`);
    expect(message).to.match(/^error .* matches only files that the tsconfig leaves out: \.\/b\/three\.ts\./);
    expect(others).to.deep.equal([]);
  });

  it("draw a warning if they export a class, which an exclusion ends", async () => {
    const [message, ...others] = await messagesFor(`"./a"`);
    expect(message).to.match(/^warning \[beanwire\/doubtful-component\] .* not offered: \.\/a\/two\.ts\.\n/);
    expect(others).to.deep.equal([]);
    expect(await messagesFor(`"./a", "!./a/two.ts"`)).to.deep.equal([]);
  });
});
