import path from "node:path";
import v8 from "node:v8";
import vm from "node:vm";
import { expect } from "chai";
import { type Analysis, Phases } from "../../../transformer/analyse.js";
import { projectFiles } from "../../support/compile.js";
import { applyEdit, makeEditedProject, nativeWatcherOf, outcomeOf, watcherOf } from "../../support/sessions.js";
import { makeProject } from "../../support/workspace.js";

const SOURCES = {
  "types.ts": `export interface Clock { now(): number }
    export type Event = { kind: "a" } | { kind: "b" };`,
  "services.ts": `import type { Clock } from "./types.js";
    export class SystemClock implements Clock { now(): number { return 1; } }
    export class Sundial { now() { return 2; } }
    export class Pool { size; constructor() { this.size = 1; } }
    export function makeClock() { return new SystemClock(); }
    export function settings() { return { port: 80 }; }
    export function isClock(value: unknown) { return !!value; }
    export class Base { protected extra(): unknown { return "plain"; } }
    let chosen: SystemClock | Sundial = new SystemClock();
    export const choice = () => chosen;
    export function reset(): void {}`,
  "config.ts": `import { Bean, Configuration } from "beanwire";
    import { Base, makeClock } from "./services.js";
    import type { Clock, Event } from "./types.js";
    @Configuration export class Config extends Base {
      @Bean time() { return makeClock(); }
      @Bean user(clock: Clock, event?: Event): string { return "user " + clock.now(); }
      @Bean report(): unknown { return [this.user(null!), this.extra()]; }
    }
    export function unrelated(): unknown { return []; }`,
  "other.ts": `import { Bean, Configuration } from "beanwire";
    import type { Event } from "./types.js";
    @Configuration export class Other { @Bean event(): Event { return { kind: "a" }; } }`,
  "main.ts": `import { createContainer } from "beanwire";
    import { Config } from "./config.js";
    import { Other } from "./other.js";
    export function main(): unknown { return [createContainer([Config, Other]), "main"]; }`,
};
type Name = keyof typeof SOURCES;

/** [what, file, old text, new text, the work that follows, the rules that then fire] */
const EDITS: [string, Name, string, string, string, string[]?][] = [
  ["a service's method", "services.ts", "return 1;", "return 1 + 1;", "config"],
  ["a bean's body, which moves its calls", "config.ts", `"user " +`, `"a longer text " +`, "config"],
  ["the code around a container", "main.ts", `"main"`, `"start"`, ""],
  ["a bean's calls", "config.ts", `"user " +`, `this.report() + "user " +`, "config link", ["cycle"]],
  ["a plain base class", "services.ts", `"plain"`, "(this as any).report()", "config link", ["cycle"]],
  ["a mention of a configuration", "config.ts", "[];", "[new Config()];", "config", ["unmanaged-configuration"]],
  ["a decorator", "other.ts", "@Bean event", `@Bean("other") event`, "other link"],
  ["a new bean", "other.ts", "@Bean event", "@Bean one() { return 1; } @Bean event", "other link"],
  ["an implements clause", "services.ts", " implements Clock", "", "config link", ["missing-bean"]],
  ["a type that all import", "types.ts", "now(): number", "now(): number; zone?: string", "config other link"],
  ["a syntax error", "services.ts", "return 1;", "return (1;", "config link"],
  ["a constructor that gives a field its type", "services.ts", "size = 1", `size = "one"`, "config link"],
  [
    "a body that undoes a narrowing elsewhere",
    "services.ts",
    "void {}",
    "void { chosen = new Sundial(); }",
    "config link",
  ],
];

/** The first edit of such a body has nothing to compare its type with. [what, old text, two new ones, the work] */
const INFERRED: [string, string, string, string, string][] = [
  ["stays", "return new SystemClock();", "return (new SystemClock());", "return ((new SystemClock()));", "config"],
  ["changes", "return new SystemClock();", "return (new SystemClock());", "return new Sundial();", "config link"],
  ["has no name", "port: 80", "port: 81", "port: 82", "config link"],
  ["may be a predicate", "!!value", "!value", "value instanceof SystemClock", "config link"],
];

for (const version of ["6.0", "7.1"] as const) {
  describe(`what a session does again on TypeScript ${version}`, () => {
    const { link } = Phases.prototype;
    let directory: string, driver: ReturnType<typeof watcherOf>, last: ReturnType<Analysis["edits"]>;
    let links = 0;

    /** Gives the configurations' files that were read again, and whether the containers were linked again. */
    function edit(name: Name, text: string) {
      applyEdit(directory, { [`src/${name}`]: text });
      links = 0;
      const { kept, clean } = driver.next();
      const work = [...kept.edits()]
        .filter(([file, { code }]) => !file.endsWith("main.ts") && code !== last?.get(file)?.code)
        .map(([file]) => path.basename(file, ".ts"))
        .concat(links ? ["link"] : []);
      last = kept.edits();
      return { work: work.join(" "), kept, clean };
    }

    function expectWork(name: Name, text: string, expected: string) {
      const { work, kept, clean } = edit(name, text);
      const outcome = outcomeOf(kept, directory);
      expect(outcome).to.deep.equal(outcomeOf(clean(), directory));
      expect(work).to.equal(expected);
      edit(name, SOURCES[name]);
      return outcome.diagnostics.map(({ rule }) => rule);
    }

    before(() => {
      Phases.prototype.link = function (program) {
        links++;
        return link.call(this, program);
      };
      directory = makeEditedProject();
      applyEdit(directory, Object.fromEntries(Object.entries(SOURCES).map(([name, text]) => [`src/${name}`, text])));
      driver = version === "7.1" ? nativeWatcherOf(directory) : watcherOf(directory, version);
      expect(edit("main.ts", SOURCES["main.ts"]).kept.diagnostics).to.deep.equal([]);
    });
    after(() => {
      Phases.prototype.link = link;
      driver.close?.();
    });

    // The two generations differ only in how they describe a program.
    const sample = <Case>(cases: Case[]) => cases.filter((_, index) => version === "6.0" || index % 4 === 0);

    for (const [what, name, from, to, work, rules = []] of sample(EDITS)) {
      it(`after an edit of ${what}: ${work || "nothing"}`, () => {
        expect(SOURCES[name]).to.include(from);
        expect(expectWork(name, SOURCES[name].replace(from, to), work)).to.deep.equal(rules);
      });
    }

    it("everything, if a new checker's types cannot be told apart", () => {
      edit("types.ts", SOURCES["types.ts"].replace(`"b"`, `"a"`) + "export type Other = { other: 1 };");
      const bean = `@Bean more(): import("./types.js").Other { return { other: 1 }; } @Bean event`;
      expectWork("other.ts", SOURCES["other.ts"].replace("@Bean event", bean), "config other link");
      edit("types.ts", SOURCES["types.ts"]);
    });

    it("what reaches an edited file only through an installed package", () => {
      const kit = "node_modules/kit/index.d.ts";
      const bean = `@Bean kit(clock: import("kit").Timer) { return 1; } @Bean event`;
      applyEdit(directory, {
        [kit]: `export type Timer = import("../../src/timer.js").Timer;`,
        "src/timer.ts": `export type { Clock as Timer } from "./types.js";`,
      });
      expect(edit("other.ts", SOURCES["other.ts"].replace("@Bean event", bean)).kept.diagnostics).to.deep.equal([]);
      applyEdit(directory, { "src/timer.ts": "export type Timer = Date;" });
      expect(driver.next().kept.diagnostics.map(({ rule }) => rule)).to.deep.equal(["missing-bean"]);
      applyEdit(directory, { [kit]: undefined, "src/timer.ts": undefined });
      edit("other.ts", SOURCES["other.ts"]);
    });

    for (const [what, setup] of [
      ["the compiler's options", { compilerOptions: { strict: false } }],
      ["our own", { plugin: { rules: { "static-call": "off" } } }],
    ] as const) {
      it(`everything, after an edit of ${what}`, () => {
        applyEdit(directory, { "tsconfig.json": projectFiles(setup)["tsconfig.json"] });
        expectWork("main.ts", SOURCES["main.ts"], "config other link");
        applyEdit(directory, { "tsconfig.json": projectFiles()["tsconfig.json"] });
        edit("main.ts", SOURCES["main.ts"]);
      });
    }

    for (const [what, from, first, second, work] of sample(INFERRED)) {
      it(`after an edit of a body whose inferred type ${what}: ${work}`, () => {
        const text = SOURCES["services.ts"];
        edit("services.ts", text.replace(from, first));
        expectWork("services.ts", text.replace(from, second), work);
      });
    }
  });
}

describe("a watcher on TypeScript 7.1", () => {
  it("gives lookups new keys after an edit of nothing but the package's name", () => {
    const directory = makeProject({
      ...projectFiles(),
      "package.json": { name: "shop" },
      "src/main.ts": `import type { Container } from "beanwire"; export const ask = (app: Container) => app.get<Date>();`,
    });
    const watcher = nativeWatcherOf(directory);
    try {
      const before = outcomeOf(watcher.next().kept, directory);
      applyEdit(directory, { "package.json": `{ "name": "store" }` });
      const { kept, clean } = watcher.next();
      expect(outcomeOf(kept, directory)).to.deep.equal(outcomeOf(clean(), directory)).and.not.deep.equal(before);
    } finally {
      watcher.close();
    }
  });
});

describe("a session's memory", () => {
  v8.setFlagsFromString("--expose-gc");
  const collectGarbage = vm.runInNewContext("gc");

  it("holds no more trees and types after many edits than after a few", async () => {
    const directory = makeEditedProject();
    applyEdit(directory, Object.fromEntries(Object.entries(SOURCES).map(([name, text]) => [`src/${name}`, text])));
    const driver = watcherOf(directory, "6.0");
    const seen: WeakRef<object>[] = [];

    function editOnce(count: number) {
      const [, name, from, to] = EDITS[count % EDITS.length];
      applyEdit(directory, { [`src/${name}`]: SOURCES[name].replace(from, `${to} /* ${count} */`) });
      const { kept } = driver.next();
      const trees = [...kept.edits().values()].map(({ file }) => file);
      const types = kept.containers[0].graph.nodes.map(({ bean }) => bean.type!.provided);
      seen.push(...[...trees, ...types].map((each) => new WeakRef(each)));
    }
    async function survivorsAfter(rounds: number) {
      for (let count = 0; count < rounds * EDITS.length; count++) editOnce(count);
      // A weak reference holds its target until the end of the turn.
      await new Promise(setImmediate);
      collectGarbage();
      return new Set(seen.flatMap((each) => each.deref() ?? [])).size;
    }

    const few = await survivorsAfter(1);
    expect(few).to.be.above(0);
    expect(await survivorsAfter(2)).to.be.at.most(few);
  });
});
