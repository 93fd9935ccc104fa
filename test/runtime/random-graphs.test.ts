import { createRequire } from "node:module";
import path from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { compile } from "../support/compile.js";
import { graphs, isEager, isLater, printGraph, printModule } from "../support/random-beans.js";

const SEED = 20_261;
const GRAPHS = fc.sample(graphs, { seed: SEED, numRuns: 80 });

/** What happens to one container. Numbers pick beans. */
const plans = fc.record({
  failures: fc.array(fc.tuple(fc.nat(11), fc.constantFrom("body", "init", "close")), { maxLength: 3 }),
  pauses: fc.array(fc.nat(12), { minLength: 1, maxLength: 5 }),
  branches: fc.array(fc.boolean(), { minLength: 2, maxLength: 4 }),
  beforeStart: fc.array(fc.nat(11), { maxLength: 2 }),
  closeDuringStart: fc.constantFrom(false, false, false, false, true),
  requests: fc.array(fc.record({ lookups: fc.array(fc.nat(11), { maxLength: 5 }), staysOpen: fc.boolean() }), {
    maxLength: 3,
  }),
});

const reachable = (roots, next) => {
  const found = new Set(roots);
  for (const each of found) for (const other of next(each)) found.add(other);
  return [...found];
};

/** Makes the beans' objects, fails where the plan says, and notes each broken promise of the container. */
function createWorld(beans, plan, request) {
  const pick = (index) => beans[index % beans.length];
  const planned = new Set(plan.failures.map(([index, step]) => `${pick(index).name} ${step}`));
  const [things, violations, thrown] = [[], [], []];
  const check = (holds, violation) => holds || violations.push(violation);
  let [pauses, branches] = [0, 0];
  const sometimes = () => plan.branches[branches++ % plan.branches.length];

  function failOnce(name, step) {
    if (!planned.delete(`${name} ${step}`)) return;
    thrown.push(Object.assign(new Error("injected"), { bean: name, step }));
    throw thrown.at(-1);
  }

  async function pause() {
    for (let ticks = plan.pauses[pauses++ % plan.pauses.length]; ticks > 0; ticks--) await null;
  }

  const readyOf = (bean) => things.filter((each) => each.bean === bean && each.state === "ready");
  const contextOf = ({ scope }) => (scope === "request" || scope === "proxy" ? request.value : undefined);
  const mustClose = ({ bean, failed }) => bean.destroyed && (failed || bean.scope !== "prototype");

  function make(name, uses, later) {
    const bean = beans.find((each) => each.name === name);
    const context = contextOf(bean);
    const wanted = bean.edges.filter((edge) => edge.kind !== "dependsOn" && !isLater(edge));
    wanted.forEach(({ to, kind }, index) => {
      const used = uses[index];
      if (used === false && kind === "sometimes") return;
      check(readyOf(to).includes(used) && used.context === contextOf(to), `${name} got no ready ${to.name}`);
    });
    for (const { to } of bean.edges.filter(({ kind }) => kind === "dependsOn")) {
      const found = readyOf(to).filter((each) => each.context === contextOf(to));
      check(found.length, `${name} came before ${to.name}`);
      if (to.scope !== "prototype") uses.push(...found);
    }
    const twin = things.find((each) => each.bean === bean && each.context === context && !each.failed);
    check(!twin || bean.scope === "prototype", `${name} was made twice`);
    failOnce(name, "body");

    const thing = {
      ...{ bean, context, uses: uses.filter(Boolean), later, state: "new", failed: false },
      /** The object itself, from behind a proxy. */
      get self() {
        return thing;
      },
      init() {
        thing.failed = true;
        failOnce(name, "init");
        Object.assign(thing, { failed: false, state: "ready" });
      },
      async close() {
        check(mustClose(thing), `${name} is not the container's to destroy`);
        check(thing.state === "ready" || thing.state === "new", `${name} was destroyed twice`);
        // A context that closes alone answers only for its own beans.
        const isAlone = context && !context.staysOpen;
        const users = reachable([thing], (used) => things.filter((each) => each.uses.includes(used))).slice(1);
        for (const user of users.filter((each) => mustClose(each) && (!isAlone || each.context === context)))
          check(user.state === "closed", `${name} was destroyed before ${user.bean.name}`);
        thing.state = "closing";
        await pause();
        thing.state = "closed";
        failOnce(name, "close");
      },
    };
    things.push(thing);
    return thing;
  }

  const leftOpen = () => things.filter((each) => mustClose(each) && each.state !== "closed");
  return { make, pause, sometimes, pick, things, violations, thrown, leftOpen };
}

/** Runs one container from its creation to its end. Gives what happened, for the tally. */
async function live(beans, create, plan, request) {
  const closeErrors = [];
  const world = createWorld(beans, plan, request);
  const app = create(world, request);
  const names = (list) => [...new Set(list.map(({ name }) => name))].sort();
  const noteCloseErrors = (error) => {
    expect(error).to.be.instanceOf(AggregateError);
    closeErrors.push(...error.errors);
  };

  function expectInjected(error, ...otherCodes) {
    if (otherCodes.includes(error.code)) return;
    if (error.code !== "creation-failed" || !world.thrown.includes(error.cause)) throw error;
    expect(error.path.at(-1)).to.equal(error.cause.bean);
    error.path.slice(1).forEach((name, index) => {
      const { edges } = beans.find((each) => each.name === error.path[index]);
      expect(names(edges.map(({ to }) => to)), error.message).to.include(name);
    });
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
        expect(attempt, "a failure is not cached").to.be.below(plan.failures.length);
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
  release();
  await Promise.all(runs);
  expect(world.violations).to.deep.equal([]);
  expect(closeErrors).to.have.members(world.thrown.filter(({ step }) => step === "close"));
  return [
    started ? "started" : "refused",
    ...world.thrown.map(({ step }) => step),
    ...world.things.map(({ bean }) => bean.scope),
  ];
}

describe("random containers", () => {
  it("make each singleton once and dependencies first, and destroy all once and dependents first", async () => {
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
      await fc.assert(property, { seed: SEED + index, numRuns: 20, includeErrorInReport: true }).catch((error) => {
        throw new Error(`${error.message}\n${printGraph(beans)}`);
      });
    }
    for (const event of ["started", "refused", "body", "init", "close", "singleton", "prototype", "request", "proxy"])
      expect(tally[event], `runs with ${event}`).to.be.above(100);
  });
});
