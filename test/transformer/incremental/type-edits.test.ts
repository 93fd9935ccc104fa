import { expect } from "chai";
import * as sessions from "../../support/sessions.js";

// Each of these answers rests on a file that the bean's own file does not import.
const FILES = {
  "src/library.d.ts": `type Flat<T> = { [K in keyof T]: T[K] } & {};
    export declare function schema<S>(shape: S): { in: Flat<{ [K in keyof S]?: S[K] }>; out: Flat<{ -readonly [K in keyof S]: S[K] }> };
    export type In<S> = S extends { in: infer T } ? T : never; export type Out<S> = S extends { out: infer T } ? T : never;
    export type Logger<Levels extends string = never> = { [L in Levels]: 1 } & { use: (level: Levels) => Levels };
    export declare function logger<Levels extends string = never>(): Logger<Levels>;
    export declare class Source<T> { constructor(schema: { out: T }); get: () => T }`,
  "src/types.ts": `import type { Named } from "beanwire";
    import { type In, schema } from "./library.js";
    export class Db { url = "" }
    export type DbFor<M> = M extends "read" ? Named<"replica", Db> : Db;
    export const cat = schema({ name: "" }); export type CatInput = In<typeof cat>;
    export type { Logger as Log } from "./library.js";`,
  "src/far.ts": `import type { Logger, Out } from "./library.js"; import type { cat } from "./types.js";
    export type Cats = Out<typeof cat>[]; export type Loggers = Logger[];`,
  "src/main.ts": `import { Bean, Configuration, createContainer, Primary } from "beanwire";
    import { logger, Source } from "./library.js";
    import { cat, type CatInput, Db, type DbFor, type Log } from "./types.js";
    @Configuration class App {
      @Bean @Primary main() { return new Db(); }
      @Bean replica() { return new Db(); }
      @Bean cats() { return new Source(cat); }
      @Bean use(db: DbFor<"read">, source: Source<CatInput>, given: Log) { return 1; }
    }
    createContainer(App, { beans: { log: logger() } });`,
};
const edited = (name: keyof typeof FILES, from: string, to: string) => ({ [name]: FILES[name].replace(from, to) });

/** Each edit, and how many errors the project then has. */
const EDITS: [Record<string, string>, number][] = [
  [FILES, 0],
  [edited("src/types.ts", '"replica"', '"absent"'), 1],
  [FILES, 0],
  [edited("src/far.ts", "Out<typeof cat>[]", "[]"), 1],
  [edited("src/far.ts", "Logger[]", "[]"), 1],
  [FILES, 0],
];

describe("after an edit of a type that matching looks for in the whole project", () => {
  const drivers = {
    "6.0": (directory: string) => sessions.watcherOf(directory, "6.0"),
    "7.1": sessions.nativeWatcherOf,
  };
  for (const [version, driverOf] of Object.entries(drivers)) {
    it(`a watcher on ${version} agrees with a clean analysis`, () => {
      const directory = sessions.makeEditedProject();
      const driver = driverOf(directory);
      try {
        const errors = EDITS.map(([files]) => {
          sessions.applyEdit(directory, files);
          const { kept, clean } = driver.next();
          const outcome = sessions.outcomeOf(kept, directory);
          expect(outcome).to.deep.equal(sessions.outcomeOf(clean(), directory));
          return outcome.diagnostics.filter(({ severity }) => severity === "error").length;
        });
        expect(errors).to.deep.equal(EDITS.map(([, count]) => count));
      } finally {
        driver.close?.();
      }
    });
  }
});
