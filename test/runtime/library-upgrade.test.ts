import { describeUpgrades } from "../support/library-upgrade.js";

// test/hosts/library-upgrade.test.ts has the other compilers.
describeUpgrades("6.0", ["7.1"]);
