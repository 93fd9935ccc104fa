// A project, and a series of edits. Most change the wiring in a file that does not import the edited one.
import { expect } from "chai";
import { compileProject, projectFiles, type Setup, type Version } from "./compile.js";
import { asPrinted } from "./plugin-hosts.js";
import { makeProject, readFiles } from "./workspace.js";

const types = (clock: "Fast" | "Slow") => ({
  "src/types.ts": `export interface Clock { speed: string }
    export interface Fast ${clock === "Fast" ? "extends Clock" : ""} { speed: string }
    export interface Slow ${clock === "Slow" ? "extends Clock" : ""} { speed: string }`,
});

const barrel = (palette: "Red" | "Blue") => ({
  "src/barrel.ts": `export { ${palette} as Palette } from "./palettes.js";
    export { Parts } from "./parts.js";
    export * from "./names.js";
    export * from "./types.js";`,
});

const palettes = (beanBody: string, name: string) => ({
  "src/palettes.ts": `import { Bean, Configuration } from "beanwire";
    export class Colour {
      constructor(readonly base: string) {}
      name(): string { return ${name}; }
    }
    @Configuration export class Red {
      @Bean red(): Colour { ${beanBody} }
      @Bean pigment(): string { return "red"; }
    }
    @Configuration export class Blue { @Bean blue() { return new Colour("blue"); } }`,
});
const MOVED_CALL = `const base = this.pigment(); return new Colour(base + "der");`;

const names = (name: string) => ({ "src/names.ts": `export const ALIAS = "${name}";` });

const parts = (left: string, right: string) => ({
  "src/parts.ts": `import * as di from "beanwire";
    import type { Fast, Slow } from "./types.js";
    export class Door { constructor(readonly side: string) {} }
    @di.Configuration
    export class Parts {
      @di.Bean fast(): Fast { return { speed: "fast" }; }
      @di.Bean slow(): Slow { return { speed: "slow" }; }
      ${left} left() { return new Door("left"); }
      ${right} right() { return new Door("right"); }
    }`,
});

export const LEFT_DOOR = parts("@di.Bean @di.Primary", "@di.Bean");
export const RIGHT_DOOR = parts("@di.Bean", "@di.Bean @di.Primary");
export const NO_DOOR = parts("", "");
export const TWO_DOORS = parts("@di.Bean", "@di.Bean");

export const SOURCES = {
  ...types("Fast"),
  ...barrel("Red"),
  ...names("one"),
  ...LEFT_DOOR,
  ...palettes(`return new Colour(this.pigment());`, "this.base"),
  "src/app.ts": `import { Bean, Configuration, Import } from "beanwire";
    import { ALIAS, type Clock, Palette, Parts } from "./barrel.js";
    import type { Colour } from "./palettes.js";
    import type { Door } from "./parts.js";
    @Configuration @Import(Palette, Parts)
    export class App {
      @Bean({ aliases: [ALIAS] }) aliased() { return 1; }
      @Bean summary(clock: Clock, colour: Colour, door: Door, one?: number, two?: number) {
        return [clock.speed, colour.name(), door.side, one ? "one" : two ? "two" : "none"].join(" ");
      }
    }`,
  "src/roots.ts": `export { App } from "./app.js";`,
  "src/stray.ts": `import { App } from "./app.js";
    export const stray = () => new App();`,
  "src/main.ts": `import { createContainer } from "beanwire";
    import { App } from "./roots.js";
    import "./stray.js";
    export const summary = createContainer(App).get(App, "summary");
    console.log(summary);`,
};

export const WARNING = "warning unmanaged-configuration";

export interface Step {
  name: string;
  files: Record<string, string>;
  /** What the program prints, or else the rule that refuses it. */
  prints?: string;
  error?: string;
}

// A builder emits more at the first change of a file than at later ones, so each file changes twice.
export const STEPS: Step[] = [
  { name: "first build", files: {}, prints: "fast red left one" },
  { name: "interface", files: types("Slow"), prints: "slow red left one" },
  { name: "interface again", files: types("Fast"), prints: "fast red left one" },
  { name: "barrel", files: barrel("Blue"), prints: "fast blue left one" },
  { name: "barrel again", files: barrel("Red"), prints: "fast red left one" },
  { name: "const", files: names("two"), prints: "fast red left two" },
  { name: "const again", files: names("three"), prints: "fast red left none" },
  { name: "decorator", files: RIGHT_DOOR, prints: "fast red right none" },
  { name: "decorators removed", files: NO_DOOR, error: "missing-bean" },
  { name: "decorators back", files: LEFT_DOOR, prints: "fast red left none" },
  { name: "bean body", files: palettes(MOVED_CALL, "this.base"), prints: "fast redder left none" },
  { name: "method body", files: palettes(MOVED_CALL, "this.base.toUpperCase()"), prints: "fast REDDER left none" },
];

const handlers = (parameters: string, more = "") => ({
  "src/handlers.ts": `import type { Fast, Slow } from "./clocks.js";
    export abstract class Handler { abstract word(): string }
    export class Login extends Handler {
      private readonly given: unknown[];
      constructor(${parameters}) { super(); this.given = [...arguments]; }
      word(): string { return "login:" + this.given; }
    }
    ${more}`,
});
const LOGOUT = `export class Logout extends Handler { word(): string { return "logout"; } }`;

const asks = (lookup: string) => ({
  "src/asks.ts": `import type { Container } from "beanwire";
    import type { Fast, Slow } from "./clocks.js";
    export function ask(app: Container): string { return String(${lookup}); }`,
});

export interface Series {
  sources: Record<string, string>;
  steps: Step[];
  /** The rules that fire at every step. */
  warnings: string[];
}

export const BEAN_SERIES: Series = { sources: SOURCES, steps: STEPS, warnings: ["unmanaged-configuration"] };

/** No step touches the configuration or the container's file. */
export const COMPONENT_SERIES: Series = {
  sources: {
    ...handlers("clock: Fast"),
    ...asks(`"none"`),
    "src/clocks.ts": `export class Fast { toString() { return "fast"; } }
      export class Slow { toString() { return "slow"; } }`,
    "src/app.ts": `import { Bean, Components, Configuration } from "beanwire";
      import * as clocks from "./clocks.js";
      import * as handlers from "./handlers.js";
      @Configuration @Components(clocks, handlers)
      export class App { @Bean words(all: handlers.Handler[]): string { return all.map((each) => each.word()).join(" "); } }`,
    "src/main.ts": `import { createContainer } from "beanwire";
      import { App } from "./app.js";
      import { ask } from "./asks.js";
      const app = createContainer(App);
      console.log(app.get("words"), ask(app));`,
  },
  steps: [
    { name: "first build", files: {}, prints: "login:fast none" },
    { name: "constructor", files: handlers("clock: Slow"), prints: "login:slow none" },
    { name: "constructor again", files: handlers("clock: Fast, other: Slow"), prints: "login:fast,slow none" },
    { name: "constructor that lacks a bean", files: handlers("date: Date"), error: "missing-bean" },
    { name: "new export", files: handlers("clock: Fast", LOGOUT), prints: "login:fast logout none" },
    { name: "new lookup", files: asks("app.get<Fast>()"), prints: "login:fast logout fast" },
    { name: "another lookup", files: asks("app.get<Slow>()"), prints: "login:fast logout slow" },
    { name: "export removed", files: handlers("clock: Fast"), prints: "login:fast slow" },
  ],
  warnings: [],
};

export const outputOf = (directory: string) =>
  Object.fromEntries(Object.entries(readFiles(`${directory}/dist`)).filter(([name]) => !name.endsWith(".tsbuildinfo")));

/** The output and diagnostics of a build from nothing, after each step. */
export async function cleanBuilds(version: Version, setup: Setup, series = BEAN_SERIES) {
  const { steps, warnings } = series;
  let { sources } = series;
  const builds = [];
  for (const { files, error } of steps) {
    sources = { ...sources, ...files };
    const directory = makeProject({ ...projectFiles(setup), ...sources });
    const { diagnostics, typeErrors } = await compileProject(directory, version);
    expect(typeErrors).to.deep.equal([]);
    expect(diagnostics.map(({ rule }) => rule)).to.deep.equal([...(error ? [error] : []), ...warnings]);
    builds.push({ diagnostics: asPrinted(diagnostics), files: outputOf(directory) });
  }
  // Otherwise a step could not tell a stale build from a fresh one.
  const wirings = builds.map(({ files }) => files["main.js"] + files["app.js"] + files["palettes.js"]);
  for (const [index, wiring] of wirings.entries()) expect(wiring, steps[index].name).to.not.equal(wirings[index - 1]);
  return builds;
}
