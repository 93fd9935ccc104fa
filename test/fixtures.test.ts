import { describeFixtures } from "./support/run-fixtures.js";

// Each compiler gets another mix of module format, decorators and target. The older ones are in hosts/older-compilers.test.ts.
describeFixtures("fixtures", [
  { version: "6.0", makesSnapshots: true },
  { version: "7.1", verbatim: true },
  {
    version: "7.1",
    label: "CommonJS with legacy decorators",
    type: "commonjs",
    compilerOptions: { target: "ES2018", experimentalDecorators: true },
    // Only the emitted code differs, so only those that run.
    filter: ({ output }) => output !== undefined,
  },
]);
