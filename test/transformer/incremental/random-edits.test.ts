import { expect } from "chai";
import { randomEdits } from "../../support/random-edits.js";
import * as sessions from "../../support/sessions.js";

/** For a longer search: `EDIT_SEED=7 EDIT_COUNT=2000`. */
const SEED = Number(process.env.EDIT_SEED ?? 1);
const COUNT = Number(process.env.EDIT_COUNT ?? 0);

const SERIES: [string, (directory: string) => sessions.Driver, number][] = [
  ["a watcher on 6.0", (directory) => sessions.watcherOf(directory, "6.0"), 80],
  ["a watcher on 4.9", (directory) => sessions.watcherOf(directory, "4.9"), 20],
  ["an editor on 5.9", (directory) => sessions.editorOf(directory, "5.9"), 40],
  ["a watcher on 7.1", sessions.nativeWatcherOf, 20],
];

describe("after each of a series of random edits, the incremental analysis equals a clean one", () => {
  SERIES.forEach(([name, driverOf, count], index) => {
    it(name, function () {
      if (COUNT) this.timeout(0);
      const directory = sessions.makeEditedProject();
      const driver = driverOf(directory);
      const outcomes = new Set<string>();
      try {
        for (const { name, files } of randomEdits(SEED * SERIES.length + index, COUNT || count)) {
          sessions.applyEdit(directory, files);
          const { kept, clean, isCurrent } = driver.next();
          const outcome = sessions.outcomeOf(kept, directory);
          expect(outcome, name).to.deep.equal(sessions.outcomeOf(clean(), directory));
          expect([...sessions.treesOf(kept)].every(isCurrent), `${name}: the trees are current`).to.equal(true);
          // Its beans, the classes and the files are all correct at first.
          if (!outcomes.size) expect(outcome.diagnostics.filter((each) => each.severity === "error")).to.deep.equal([]);
          outcomes.add(JSON.stringify(outcome));
        }
      } finally {
        driver.close?.();
      }
      expect(outcomes.size, "different outcomes").to.be.above(count / 5);
    });
  });
});
