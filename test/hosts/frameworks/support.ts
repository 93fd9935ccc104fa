// A project whose wiring depends on a type that is three imports away from its configuration.
import { stripVTControlCharacters } from "node:util";
import { expect } from "chai";
import { projectFiles } from "../../support/compile.js";

/** No file between this one and the configuration changes its own declarations with it. */
export const wantedIs = (type: "Fast" | "Slow" | "Absent") => ({
  "src/types/three.ts": `import type { ${type} } from "./engines.js";\nexport type Wanted = ${type};\n`,
});

export const DISTANT_TYPE = {
  ...wantedIs("Fast"),
  "src/types/engines.ts": ["Fast", "Slow", "Absent"]
    .map((name) => `export interface ${name} { speed: string }\n`)
    .join(""),
  "src/types/two.ts": `export * from "./three.js";\n`,
  "src/types/one.ts": `export * from "./two.js";\n`,
  "src/engine-config.ts": `import { Bean, Configuration } from "beanwire";
import type { Fast, Slow } from "./types/engines.js";

@Configuration
export class Config {
  @Bean fast(): Fast { return { speed: "fast" }; }
  @Bean slow(): Slow { return { speed: "slow" }; }
}
`,
  "src/car-config.ts": `import { Bean, Configuration, Import } from "beanwire";
import { Config as EngineConfig } from "./engine-config.js";
import type { Wanted } from "./types/one.js";

@Configuration
@Import(EngineConfig)
export class Config {
  @Bean car(engine: Wanted) { return { speed: engine.speed, wheels: this.wheels() }; }
  @Bean wheels() { return [4]; }
}
`,
};

/** Prints `fast shared` or `slow shared`. */
export const mainFor = (from: string) => `import { createContainer } from "beanwire";
import { Config } from "${from}";

const app = createContainer(Config);
const car = app.get(Config, "car");
console.log(car.speed, car.wheels === app.get(Config, "wheels") ? "shared" : "copied");
`;

export function expectNoEngine(output: string) {
  expect(stripVTControlCharacters(output)).to.match(
    /\[beanwire\/missing-bean\] No bean of type (Wanted|Absent) for parameter 'engine'/,
  );
}

/** The settings that `nest new` makes, as far as they touch compiling. */
export const nestProject = (compilerOptions = {}) => ({
  "package.json": { type: "commonjs" },
  "globals.d.ts": projectFiles()["globals.d.ts"],
  "tsconfig.json": {
    compilerOptions: {
      ...projectFiles()["tsconfig.json"].compilerOptions,
      ...{ module: "NodeNext", plugins: [], skipLibCheck: true, declaration: true, incremental: true },
      ...{ experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true },
      ...compilerOptions,
    },
    include: ["src", "globals.d.ts"],
  },
});
