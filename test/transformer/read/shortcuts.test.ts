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
const STORES = `${named("Disk", "disk")} ${named("Cloud", "cloud")}
  @Configuration export class Stores { @Bean disk() { return new Disk(); } @Bean cloud() { return new Cloud(); } }`;
const choosing = (alias: string, bean: string) => `export type ${alias} = Named<"${bean}", { id: string }>;`;
const takingStore = (name: string, imported: string) => `import { ${imported} } from "./choice.js";
  @Configuration export class ${name} { @Bean id${name}(wanted: Store) { return wanted.id; } }`;
const showingBoth = (first: string, second: string) => `import { Stores } from "./stores.js";
  import { A } from "${first}"; import { B } from "${second}";
  @Configuration @Import(Stores, A, B) class App {}
  const app = createContainer(App);
  console.log(app.get("idA"), app.get("idB"));`;
const WITH_STORES = `import { Cloud, Disk, Stores } from "./stores.js";`;
const SHOW = `console.log(createContainer(App).get("shown"));`;

const CASES: Record<string, Case> = {
  "one specifier in two folders": {
    sources: {
      "stores.ts": STORES,
      "a/choice.ts": choosing("Store", "disk"),
      "b/choice.ts": choosing("Store", "cloud"),
      "a/config.ts": takingStore("A", "Store"),
      "b/config.ts": takingStore("B", "Store"),
      "main.ts": showingBoth("./a/config.js", "./b/config.js"),
    },
    prints: "disk cloud",
  },
  "one local name for two exports": {
    sources: {
      "stores.ts": STORES,
      "choice.ts": choosing("Near", "disk") + choosing("Far", "cloud"),
      "a.ts": takingStore("A", "Near as Store"),
      "b.ts": takingStore("B", "Far as Store"),
      "main.ts": showingBoth("./a.js", "./b.js"),
    },
    prints: "disk cloud",
  },
  "a type parameter with an import's name": {
    sources: {
      "stores.ts": STORES,
      "choice.ts": choosing("Store", "disk"),
      "a.ts": takingStore("A", "Store"),
      "b.ts": `import { Store } from "./choice.js"; import { Cloud } from "./stores.js";
        @Configuration abstract class Base<Store extends { id: string }> { @Bean idB(wanted: Store) { return wanted.id; } }
        @Configuration export class B extends Base<Cloud> {}`,
      "main.ts": showingBoth("./a.js", "./b.js"),
    },
    prints: "disk cloud",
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
  "methods whose annotations do not tell all": {
    sources: {
      "stores.ts": STORES,
      "main.ts": `${WITH_STORES}
        @Configuration @Import(Stores) class App {
          @Bean withThis(this: App, disk: Disk) { return disk.id; }
          @Bean withDefault(cloud = new Cloud(), date?: Date) { return { cloud }; }
          overloaded(wanted: Cloud): string;
          @Bean overloaded(wanted: Disk | Cloud): string { return wanted.id; }
        }
        const app = createContainer(App);
        console.log(app.get("withThis"), app.get(App, "withDefault").cloud === app.get("cloud"), app.get("overloaded"));`,
    },
    prints: "disk true cloud",
  },
  "the type `this` in a method's annotations": {
    sources: {
      "stores.ts": STORES,
      "main.ts": `${WITH_STORES}
        class Maker implements FactoryBean<Cloud> {
          declare product: Cloud;
          getObject(): this["product"] { return new Cloud(); }
        }
        @Configuration class App {
          declare store: Disk;
          @Bean disk(): this["store"] { return new Disk(); }
          @Bean cloud() { return new Maker(); }
          @Bean shown(disks: Disk[], clouds: Cloud[], disk?: ReturnType<this["disk"]>) {
            return [disks.length, clouds.length, disk?.id].join();
          }
        }
        ${SHOW}`,
    },
    prints: "1,1,disk",
  },
  "the type `this` in what a method returns": {
    sources: {
      "main.ts": `class Holder<Owner> { constructor(public owner: Owner, public take = (owner: Owner) => {}) {} }
        class Settings {
          readonly start = new Date(1);
          setting<Key extends keyof this>(key: Key) { return this[key]; }
        }
        @Configuration class App extends Settings {
          @Bean @Primary main() { return this.setting("start"); }
          @Bean inherited() { return super.setting("start"); }
          @Bean backup() { return new Date(2); }
          @Bean holder() { return new Holder(this); }
          @Bean shown(chosen: Date, all: Date[], holder?: Holder<App>) { return [+chosen, all.length, !!holder].join(); }
        }
        ${SHOW}`,
    },
    prints: "1,3,true",
  },
  "an imported type whose name a pattern spells with an escape": {
    sources: {
      "marks.ts": `export interface Mark {} export { Primary as First, Lazy as Later };`,
      "other.ts": String.raw`import type { Mark } from "./marks.js"; import * as marks from "./marks.js";
        const { Later: M\u0061rk } = marks;
        @Configuration export class Other { @Bean @Mark other() { return new Date(1); } }`,
      "main.ts": String.raw`import type { Mark } from "./marks.js"; import * as marks from "./marks.js";
        import { Other } from "./other.js";
        const { First: M\u0061rk } = marks;
        @Configuration @Import(Other) class App {
          @Bean @Mark own() { return new Date(2); }
          @Bean shown(chosen: Date) { return chosen.getTime(); }
        }
        ${SHOW}`,
    },
    prints: "2",
  },
  "a key that is spelled with an escape": {
    sources: {
      "app.ts": `@Configuration class App { @Bean date() { return new Date(1); } }
        export const app = createContainer(App);`,
      "main.ts": String.raw`import { app } from "./app.js";
        app.get("date");
        console.log(+app["\x67et"]<Date>());`,
    },
    prints: "1",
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

    it("sees a default export that is made with `new`", () =>
      expectMarks(
        {
          "app.ts": `@Configuration export default class App { @Bean part() { return {}; } }`,
          "main.ts": `import * as app from "./app.js";
            new app.default(); // warning: unmanaged-configuration`,
        },
        { version },
      ));

    it("refuses a class that an optional chain may not give", () =>
      expectMarks(
        {
          "stores.ts": STORES,
          "main.ts": `import * as stores from "./stores.js";
            const maybe = Math.random() > 0.5 ? stores : undefined;
            createContainer(maybe?.Stores!); // error: not-a-configuration`,
        },
        { version },
      ));

    it("sees a configuration that is made with `new`, where its name does not stand", () =>
      expectMarks(
        String.raw`@Configuration class App {
          @Bean part() { return {}; }
          static make() {
            return new this(); // warning: unmanaged-configuration
          }
        }
        new \u0041pp(); // warning: unmanaged-configuration`,
        { version },
      ));
  });
}
