// The tsconfig entry under the real `tspc` and `ttsc`. test/hosts/ has more fixtures, and the build modes.
import { readFixture } from "../../support/fixtures.js";
import { expectFixtureToWork } from "../../support/hosted-fixture.js";
import * as hosts from "../../support/plugin-hosts.js";

const SAMPLE: [hosts.Host, string][] = [
  [hosts.TTSC, "library-overridden"],
  [hosts.PROGRAM_5_0, "rule-missing-bean"],
  [hosts.PLAIN_5_9, "calls-shared-dao"],
  [hosts.PROGRAM_6_0, "calls-shared-dao"],
];

describe("the tsconfig entry", () => {
  for (const [host, name] of SAMPLE) it(`${host.name}: ${name}`, () => expectFixtureToWork(host, readFixture(name)));
});
