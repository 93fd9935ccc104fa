import { describeUpgrades } from "../support/library-upgrade.js";

describeUpgrades("7.1", ["4.9", "5.0", "5.9"]);
describeUpgrades("4.9", ["6.0"]);
