// A random series meets only some of the forms of composed configurations, so this goes through all of them.
import { expect } from "chai";
import { COMPOSITION } from "../support/composition-templates.js";
import { everyEditOf } from "../support/random-edits.js";
import * as sessions from "../support/sessions.js";

const DRIVERS: Record<string, (directory: string) => sessions.Driver> = {
  "a watcher on 6.0": (directory) => sessions.watcherOf(directory, "6.0"),
  "an editor on 5.9": (directory) => sessions.editorOf(directory, "5.9"),
  "a watcher on 7.1": sessions.nativeWatcherOf,
};

describe("after each edit of composed configurations, the incremental analysis equals a clean one", () => {
  for (const [name, driverOf] of Object.entries(DRIVERS)) {
    it(name, function () {
      this.timeout(600_000);
      const directory = sessions.makeEditedProject();
      const driver = driverOf(directory);
      const edits = everyEditOf(COMPOSITION);
      const outcomes = new Set<string>();
      try {
        for (const { name, files } of edits) {
          sessions.applyEdit(directory, files);
          const { kept, clean, isCurrent } = driver.next();
          const outcome = sessions.outcomeOf(kept, directory);
          expect(outcome, name).to.deep.equal(sessions.outcomeOf(clean(), directory));
          expect([...sessions.treesOf(kept)].every(isCurrent), `${name}: the trees are current`).to.equal(true);
          if (!outcomes.size) expect(outcome.diagnostics).to.deep.equal([]);
          outcomes.add(JSON.stringify(outcome));
        }
      } finally {
        driver.close?.();
      }
      // Otherwise a stale result would pass for a fresh one.
      expect(outcomes.size, "different outcomes").to.be.above(edits.length / 2);
    });
  }
});
