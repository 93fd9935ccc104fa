import { expectMarks } from "../../support/marks.js";
import { setupFor, VERSIONS } from "../../support/versions.js";

// `logger` is declared as pino declares its function and its `child` method.
const DECLARATIONS = `
  type Logger<Levels extends string = never> = { onChild(child: Logger<Levels>): void } & { [L in Levels]: () => void } & { use: (level: Levels) => Levels };
  declare function logger<Levels extends string = never>(options?: { custom?: Record<Levels, number> }): Logger<Levels>;
  declare function setting<T = any>(name: string): T;
  declare function list<T = string>(): T[];
  declare function table<T = number>(): Record<string, T>;
  declare function same<T>(value: T): T;
  declare const flag: boolean, anything: unknown, words: string[];
  const mode = "fast";`.replaceAll("\n", "");

/** A value, and a type that it has in a const or as a literal. */
const FITTING = [
  ["logger()", "Logger"],
  ["logger({ custom: { audit: 1 } })", 'Logger<"audit">'],
  ["flag ? logger() : logger({})", "Logger"],
  ["{ inner: { log: logger() } }", "{ inner: { log: Logger } }"],
  ['setting("port")', "number"],
  ["list()", "string[]"],
  ["table()", "Record<string, number>"],
  ['"fast"', '"fast" | "slow"'],
  ["{ mode, retries: [1, 2], on: true }", '{ mode: "fast"; retries: [1, 2]; on: true }'],
  ['[{ kind: "a" }]', '{ kind: "a" | "b" }[]'],
  ['same({ kind: "a" })', '{ kind: "a" | "b" }'],
  ['words.map(() => "a")', '("a" | "b")[]'],
  ["anything", "unknown"],
];
const UNFITTING = [
  ["logger()", 'Logger<"audit">'],
  ["list()", "number[]"],
  ['{ mode: "other" }', '{ mode: "fast" }'],
];
const casesFor = (rule: string) => [
  ...FITTING.map(([value, type]) => [value, type, ""]),
  ...UNFITTING.map(([value, type]) => [value, type, `// error: ${rule}`]),
];

for (const version of VERSIONS) {
  describe(`a value that is written in place, on TypeScript ${version}`, () => {
    it("has the type that it would have in a const, in the second argument of autowire", async () => {
      const methods = casesFor("invalid-autowire").map(
        ([value, type, mark], index) =>
          `@Bean b${index}() { return autowire((given: ${type}) => 1, { given: ${value} }); } ${mark}`,
      );
      await expectMarks(
        `${DECLARATIONS} declare const some: { a: 1; b: 2 } | { a: ""; b: [] };
        @Configuration class App {
          ${methods.join("\n")}
          @Bean either() { return autowire((a: unknown, b: unknown) => 1, flag ? some : { a: null, b: 1 }); } // error: invalid-autowire
          @Bean explicit() { return autowire<[number], number>((a: number) => a, { a: 1 }); }
        }`,
        setupFor(version),
      );
    });

    it("has that type in `beans`, where the project also writes or makes it", async () => {
      await expectMarks(
        {
          "library.ts": `${DECLARATIONS} export { type Logger, logger, setting, flag };
            export declare class Queue<Name extends string = "jobs"> { names: Record<Name, 1>; use: (name: Name) => Name }
            export declare function fetched<T = number>(): Promise<T>;
            type Open<Levels extends string = never> = Logger<Levels> & { open: true };
            export declare function open<Levels extends string = never>(levels?: Record<Levels, 1>): Open<Levels>;
            export declare const dynamic: Record<string, 1>; export type { Open };`,
          "main.ts": `import { type Logger as Log, type Open, dynamic, fetched, logger, open, Queue, setting } from "./library.js";
            @Configuration class App {
              @Bean log(): Log { return null!; }
              @Bean audit(): Log<"audit"> { return null!; }
              @Bean queue() { return new Queue(); }
              @Bean port() { return 80; }
              @Bean closed(): Open { return null!; }
              @Bean any(): Open<string> { return null!; }
              @Bean settings(): { mode: "fast" | "slow"; retries: [1, 2] } { return null!; }
            }
            @Configuration class Taker { @Bean use(given: Log) { return 1; } }
            createContainer(Taker, { beans: { someLogger: logger() } });
            createContainer(App, { beans: { log: logger({}), queue: new Queue(), port: setting("port") } });
            createContainer(App, { beans: { any: open(dynamic), settings: { mode: "fast", retries: [1, 2] } } });
            export const later = async () => createContainer(App, { beans: { port: await fetched() } });
            createContainer(App, { beans: { audit: logger({ custom: { audit: 1 } }) } });
            createContainer(App, { beans: { audit: logger() } }); // error: incompatible-override
            createContainer(App, { beans: { log: logger({ custom: { audit: 1 } }) } }); // error: incompatible-override
            // This compiles only while createContainer is not generic.
            class Router { constructor(readonly has: () => boolean) {} }
            const app = createContainer(Taker, { beans: { given: null! as Log, router: new Router(() => app.has("use")) } });
            app.get("router");`,
        },
        setupFor(version),
      );
    });
  });
}
