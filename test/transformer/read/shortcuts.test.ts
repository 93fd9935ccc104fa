// The readers skip text that cannot matter, and TypeScript 7 is not asked what its trees already tell.
// Each program here has something that such a shortcut could mistake.
import { expect } from "chai";
import { compile } from "../../support/compile.js";
import { expectMarks, IMPORTS } from "../../support/marks.js";
import { runNode } from "../../support/workspace.js";

interface Case {
  sources: Record<string, string>;
  prints: string;
}

const named = (name: string, id: string) => `export class ${name} { readonly id = "${id}"; }`;
const usingStore = (name: string) => `import { Store } from "./store.js";
  @Configuration export class ${name} {
    @Bean store${name}() { return new Store(); }
    @Bean id${name}(wanted: Store) { return wanted.id; }
  }`;
const STORES = `${named("Disk", "disk")} ${named("Cloud", "cloud")}
  @Configuration export class Stores { @Bean disk() { return new Disk(); } @Bean cloud() { return new Cloud(); } }`;
const WITH_STORES = `import { Cloud, Disk, Stores } from "./stores.js";`;
const SHOW = `console.log(createContainer(App).get("shown"));`;

const CASES: Record<string, Case> = {
  "one specifier in two folders": {
    sources: {
      "a/store.ts": named("Store", "a"),
      "b/store.ts": named("Store", "b"),
      "a/config.ts": usingStore("A"),
      "b/config.ts": usingStore("B"),
      "main.ts": `import { A } from "./a/config.js"; import { B } from "./b/config.js";
        @Configuration @Import(A, B) class App {}
        const app = createContainer(App);
        console.log(app.get("idA"), app.get("idB"));`,
    },
    prints: "a b",
  },
  "one local name for two exports": {
    sources: {
      "stores.ts": STORES,
      "other.ts": `import type { Cloud as Store } from "./stores.js";
        @Configuration export class Other { @Bean other(wanted: Store) { return wanted.id; } }`,
      "main.ts": `import { type Disk as Store, Stores } from "./stores.js"; import { Other } from "./other.js";
        @Configuration @Import(Stores, Other) class App { @Bean shown(wanted: Store, other: string) { return [wanted.id, other].join(); } }
        ${SHOW}`,
    },
    prints: "disk,cloud",
  },
  "a type parameter with an import's name": {
    sources: {
      "stores.ts": STORES,
      "main.ts": `${WITH_STORES}
        @Configuration class First { @Bean first(wanted: Disk) { return [wanted.id]; } }
        @Configuration abstract class Base<Disk extends { id: string }> { @Bean shown(wanted: Disk) { return wanted.id; } }
        @Configuration @Import(Stores, First) class App extends Base<Cloud> {}
        ${SHOW}`,
    },
    prints: "cloud",
  },
  "an imported type with a local value's name": {
    sources: {
      "marks.ts": `export interface Mark {}`,
      "other.ts": `import type { Mark } from "./marks.js"; const Mark = Lazy;
        @Configuration export class Other { @Bean @Mark other() { return new Date(1); } }`,
      "main.ts": `import type { Mark } from "./marks.js"; import { Other } from "./other.js"; const Mark = Primary;
        @Configuration @Import(Other) class App {
          @Bean @Mark own() { return new Date(2); }
          @Bean shown(chosen: Date) { return chosen.getTime(); }
        }
        ${SHOW}`,
    },
    prints: "2",
  },
  "an imported value with a local type's name": {
    sources: {
      "values.ts": `export const Replica = "replica", Backup = "backup";`,
      "types.ts": `import { Backup } from "./values.js"; type Backup = Named<"backup", Date>; export { Backup };`,
      "main.ts": `import { Replica } from "./values.js"; import { Backup } from "./types.js";
        type Replica = Named<"replica", Date>;
        @Configuration class App {
          @Bean @Primary main() { return new Date(1); }
          @Bean({ name: Replica }) second() { return new Date(2); }
          @Bean({ name: Backup }) third() { return new Date(3); }
          @Bean shown(a: Replica, b: Backup, c: import("./types.js").Backup) { return [a, b, c].map(Number).join(); }
        }
        ${SHOW}`,
    },
    prints: "2,3,3",
  },
  "a constant that follows a type of its name": {
    sources: {
      "main.ts": `interface Mark {} const Mark = Primary;
        type Aliases = string[]; const Aliases: Aliases = ["shown"];
        @Configuration class App {
          @Bean other() { return new Date(1); }
          @Bean @Mark own() { return new Date(2); }
          @Bean({ aliases: Aliases }) time(chosen: Date) { return chosen.getTime(); }
        }
        ${SHOW}`,
    },
    prints: "2",
  },
  "a static method with a bean's name": {
    sources: {
      "stores.ts": STORES,
      "main.ts": `${WITH_STORES}
        @Configuration @Import(Stores) class App {
          static shown(wanted: Disk) { return wanted.id; }
          @Bean shown(wanted: Cloud) { return wanted.id; }
        }
        ${SHOW}`,
    },
    prints: "cloud",
  },
  "parameters whose annotations do not tell all": {
    sources: {
      "stores.ts": STORES,
      "main.ts": `${WITH_STORES}
        @Configuration @Import(Stores) class App {
          @Bean shown(this: App, first: Disk, second = new Cloud(), third?: Date) { return [first.id, second === this.same(), third].join(); }
          @Bean same(cloud: Cloud = new Cloud()): unknown { return cloud; }
        }
        ${SHOW}`,
    },
    prints: "disk,true,",
  },
  "names that are spelled with escapes": {
    sources: {
      "main.ts": String.raw`@C\u006fnfiguration class App {
          @Be\u0061n part() { return {}; }
          @Be\u0061n shown() { return this.p\u0061rt() === this.part(); }
        }
        console.log(cre\u0061teContainer(App).get("shown"));`,
    },
    prints: "true",
  },
  "a function's own names for a decorator and for createContainer": {
    sources: {
      "main.ts": `import * as beanwire from "beanwire";
        function run() {
          const Wired = Configuration, Made = Bean;
          const { createContainer: first } = beanwire;
          const second = first;
          @Wired class App {
            @Made part() { return new Date(); }
            @Made shown(date: Date) { return date === this.part(); }
          }
          return second(App).get("shown");
        }
        console.log(run());`,
    },
    prints: "true",
  },
};

const linesOf = (diagnostics: { message: string }[]) => diagnostics.map(({ message }) => message);

for (const version of ["6.0", "7.1"] as const) {
  describe(`reading on TypeScript ${version}`, () => {
    for (const [name, { sources, prints }] of Object.entries(CASES)) {
      it(`is right about ${name}`, async () => {
        const files = Object.fromEntries(Object.entries(sources).map(([file, text]) => [file, IMPORTS + text]));
        const { directory, diagnostics, typeErrors } = await compile(files, { version });
        expect([...typeErrors, ...linesOf(diagnostics)]).to.deep.equal([]);
        expect(await runNode(["dist/main.js"], directory)).to.include({ stdout: `${prints}\n`, stderr: "" });
      });
    }

    it("sees a configuration that makes itself through `this`, in a method that never names it", () =>
      expectMarks(
        `@Configuration class App {
          @Bean part() { return {}; }
          static make() {
            return new this(); // warning: unmanaged-configuration
          }
        }`,
        { version },
      ));
  });
}
