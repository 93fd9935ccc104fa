import { createRequire } from "node:module";
import path from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect } from "chai";
import fc from "fast-check";
import { compile } from "../support/compile.js";
import { graphs, isEager, isLater, mostlyPlainGraphs, printGraph, printModule } from "../support/random-beans.js";
import { createWorld, reachable } from "../support/random-world.js";

const SEED = 20_261;
const GRAPHS = [
  ...fc.sample(graphs, { seed: SEED, numRuns: 80 }),
  ...fc.sample(mostlyPlainGraphs, { seed: SEED, numRuns: 40 }),
];

/** What happens to one container. Numbers pick beans. */
const plans = fc.record({
  failures: fc.array(fc.tuple(fc.nat(11), fc.constantFrom("body", "init", "start", "start", "stop", "stop", "close")), {
    maxLength: 4,
  }),
  concurrent: fc.boolean(),
  /** With these, the container has a timeout. */
  stalls: fc.option(
    fc.array(fc.tuple(fc.nat(11), fc.constantFrom("late", "late", "stuck")), { minLength: 1, maxLength: 4 }),
    {
      freq: 2,
      nil: undefined,
    },
  ),
  pauses: fc.array(fc.nat(12), { minLength: 1, maxLength: 5 }),
  branches: fc.array(fc.boolean(), { minLength: 2, maxLength: 4 }),
  beforeStart: fc.array(fc.nat(11), { maxLength: 2 }),
  /** One for each stop hook or destroyer, while they last. */
  whileClosing: fc.array(fc.nat(11), { maxLength: 4 }),
  closeDuringStart: fc.constantFrom(false, false, false, false, true),
  requests: fc.array(fc.record({ lookups: fc.array(fc.nat(11), { maxLength: 5 }), staysOpen: fc.boolean() }), {
    maxLength: 3,
  }),
});

const timers = new Set();

/** Beans here wait only for promises. So a timer that fires in the next turn fires exactly when all are stalled. */
function useInstantTimers() {
  const { setTimeout, clearTimeout } = globalThis;
  const instant = {
    setTimeout(fire) {
      const timer = setImmediate(() => (timers.delete(timer), fire()));
      timers.add(timer);
      return timer;
    },
    clearTimeout: (timer) => (timers.delete(timer), clearImmediate(timer)),
  };
  before(() => Object.assign(globalThis, instant));
  after(() => Object.assign(globalThis, { setTimeout, clearTimeout }));
}

/** Runs one container from its creation to its end. Gives what happened, for the tally. */
async function live(beans, create, plan, request) {
  const closeErrors = [];
  const world = createWorld(beans, plan, request, lookUpWhileClosing);
  const toLookUp = plan.whileClosing
    .map(world.pick)
    .filter(({ needsContext, scope }) => !needsContext && scope !== "proxy");
  const lateLookups: Promise<string>[] = [];
  const app = create(world, request, plan.concurrent, plan.stalls && 1000);
  const names = (list) => [...new Set(list.map(({ name }) => name))].sort();
  const noteCloseErrors = (error) => {
    expect(error).to.be.instanceOf(AggregateError);
    closeErrors.push(...error.errors);
  };

  function expectInjected(error, ...otherCodes) {
    if (otherCodes.includes(error.code)) return;
    if (error.code === "timeout") {
      expect(
        world.stalled.map(({ step }) => step),
        error.message,
      ).to.include("late");
      expect(error.message.split("Still being created: ")[1].split(/[,.] ?/)).to.include(error.path.at(-1));
    } else {
      if (error.code !== "creation-failed" || !world.thrown.includes(error.cause)) throw error;
      expect(error.path.at(-1)).to.equal(error.cause.bean);
    }
    error.path.slice(1).forEach((name, index) => {
      const { edges } = beans.find((each) => each.name === error.path[index]);
      expect(names(edges.map(({ to }) => to)), error.message).to.include(name);
    });
  }

  function lookUpWhileClosing() {
    const bean = toLookUp.pop();
    if (!bean) return;
    const isGone = world.things.some(
      (each) => each.bean === bean && !each.failed && (each.state === "closing" || each.state === "closed"),
    );
    const lookup = (async () => app.get(bean.name))().then(
      () => (
        isGone && world.violations.push(`${bean.name} was found after its destroyer began`),
        "found while closing"
      ),
      (error) => (expectInjected(error, "closed", "not-ready"), "refused while closing"),
    );
    lateLookups.push(lookup);
  }

  /** Looks a bean up until it is there, then does the same for all that it reaches later. */
  async function use(lookup, seen) {
    for (let attempt = 0; ; attempt++) {
      try {
        const thing = (await lookup()).self;
        for (const held of reachable([thing], ({ uses }) => uses.filter((each) => !each.context))) {
          if (seen.has(held)) continue;
          seen.add(held);
          for (const next of held.later) held.uses.push(await use(next, seen));
        }
        return thing;
      } catch (error) {
        expectInjected(error);
        // Each bean that waits for a stalled one may run out of time before that does.
        const mostFailures = plan.failures.length + world.stalled.length * beans.length;
        expect(attempt, "a failure is not cached").to.be.below(mostFailures);
      }
    }
  }

  const early = plan.beforeStart.map(world.pick).filter(({ needsContext }) => !needsContext);
  const earlyLookups = early.map(({ name, scope }) =>
    (async () => void (scope === "proxy" || (await app.get(name))))().catch((error) =>
      expectInjected(error, "not-ready"),
    ),
  );
  const starting = app.start();
  if (plan.closeDuringStart) void world.pause().then(() => app.close().catch(() => {}));
  const allowed = plan.closeDuringStart ? ["closed"] : [];
  const started = await starting.catch((error) => {
    expectInjected(error, ...allowed);
    expect(world.leftOpen(), "open after a failed start()").to.be.empty;
  });
  await Promise.all(earlyLookups);

  let release;
  const released = new Promise((resolve) => (release = resolve));
  const runs = [];
  if (started && !plan.closeDuringStart) {
    const neededBy = (roots, except?) =>
      names(
        reachable(roots, ({ edges }) =>
          edges.filter((edge) => !isLater(edge) && edge.kind !== except).map(({ to }) => to),
        ),
      );
    const made = names(world.things.filter(({ failed }) => !failed).map(({ bean }) => bean));
    expect(made).to.include.members(neededBy(beans.filter(isEager), "sometimes"));
    expect(neededBy([...beans.filter(isEager), ...early])).to.include.members(made);

    expect(names(world.running().map(({ bean }) => bean))).to.deep.equal(names(beans.filter(({ hooked }) => hooked)));

    const serve = (context) =>
      new Promise((resolve, reject) => {
        const work = async () => {
          const seen = new Set();
          await Promise.all(context.lookups.map((index) => use(() => app.get(world.pick(index).name), seen)));
          if (context.staysOpen) await Promise.all([resolve(), released]);
        };
        runs.push(request.run(context, work).catch(noteCloseErrors).then(resolve, reject));
      });
    await Promise.all(plan.requests.map((context) => serve({ ...context })));
  }
  await app.close().catch(noteCloseErrors);
  expect(names(world.leftOpen().map(({ bean }) => bean)), "open after close()").to.be.empty;
  expect(names(world.running().map(({ bean }) => bean)), "running after close()").to.be.empty;
  const lateAnswers = await Promise.all(lateLookups);
  release();
  await Promise.all(runs);
  expect(timers.size, "timers after close()").to.equal(0);
  if (world.stalled.length) {
    world.endStalls();
    await nextTurn();
    expect(names(world.everLeftOpen().map(({ bean }) => bean)), "open after a late arrival").to.be.empty;
  }
  expect(world.violations).to.deep.equal([]);
  const timeouts = closeErrors.filter(({ code }) => code === "timeout");
  const stuck = world.stalled.filter(({ step }) => step === "stuck");
  expect(timeouts.map(({ path }) => path[0])).to.have.members(stuck.map(({ name }) => name));
  expect(closeErrors).to.have.members([
    ...timeouts,
    ...world.thrown.filter(({ step }) => step === "close" || step === "stop"),
  ]);
  return [
    started ? "started" : "refused",
    plan.concurrent ? "concurrent" : "one at a time",
    ...lateAnswers,
    ...world.shortPaths,
    ...[...world.thrown, ...world.stalled].map(({ step }) => step),
    ...world.things.map(({ bean }) => bean.scope),
  ];
}

describe("random containers", () => {
  useInstantTimers();

  it("make and start each singleton once and dependencies first, and stop and destroy all once and dependents first", async () => {
    const { directory, diagnostics, typeErrors } = await compile(printModule(GRAPHS), { type: "commonjs" });
    expect([...typeErrors, ...diagnostics]).to.deep.equal([]);
    const { containers, AsyncScope } = createRequire(__filename)(path.join(directory, "dist/main.js"));

    const request = new AsyncScope();
    const tally = {};
    for (const [index, beans] of GRAPHS.entries()) {
      const property = fc.asyncProperty(plans, async (plan) => {
        for (const event of new Set(await live(beans, containers[index], plan, request)))
          tally[event] = (tally[event] ?? 0) + 1;
      });
      await fc.assert(property, { seed: SEED + index, numRuns: 30, includeErrorInReport: true }).catch((error) => {
        throw new Error(`${error.message}\n${printGraph(beans)}`);
      });
    }
    const outcomes = ["started", "refused", "body", "init", "start", "stop", "close", "late", "stuck"];
    outcomes.push("found while closing", "refused while closing", "plain singleton", "body-only prototype");
    for (const event of [...outcomes, "concurrent", "one at a time", "singleton", "prototype", "request", "proxy"])
      expect(tally[event], `runs with ${event}`).to.be.above(100);
  });
});
