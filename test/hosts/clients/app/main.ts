// Runs and closes each trial that the arguments name, and prints what came of it.
import { setTimeout } from "node:timers/promises";
import type { Trial } from "./trial.js";

const [folder, patience, ...names] = process.argv.slice(2);
const outcomes: Record<string, unknown> = {};
for (const name of names) {
  const { app, seen, openConnections }: Trial = (await import(`./${folder}/${name}.js`)).trial;
  const wasOpen = openConnections() > 0;
  await app.close();
  // A server hears of a closed connection a little later.
  for (let waited = 0; openConnections() && waited < Number(patience); waited += 10) await setTimeout(10);
  outcomes[name] = { seen, state: openConnections() ? "left open" : wasOpen ? "closed" : "never open" };
}
process.stdout.write(JSON.stringify(outcomes), () => process.exit());
