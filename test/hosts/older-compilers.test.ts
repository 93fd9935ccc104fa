import { describeFixtures } from "../support/run-fixtures.js";

describeFixtures("fixtures on older compilers", [
  { version: "5.9", type: "commonjs", compilerOptions: { target: "ES2018" } },
  { version: "5.0", compilerOptions: { target: "ES2018", experimentalDecorators: true, isolatedModules: true } },
  { version: "4.9", type: "commonjs", compilerOptions: { target: "ES2020", experimentalDecorators: true } },
]);
