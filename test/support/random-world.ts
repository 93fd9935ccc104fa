// The objects behind a random bean graph.
import { isEager, isLater } from "./random-beans.js";

export const reachable = (roots, next) => {
  const found = new Set(roots);
  for (const each of found) for (const other of next(each)) found.add(other);
  return [...found];
};

/** The short path of the runtime, if any, that has run the body which is calling `make`. */
function currentShortPath() {
  const frames = new Error().stack!.split("\n").filter((frame) => /[\\/]runtime[\\/]/.test(frame));
  if (frames[0].includes("scopes.js")) return "body-only prototype";
  return frames[1].includes("plain-singletons.js") ? "plain singleton" : undefined;
}

/** Makes the beans' objects, fails where the plan says, and notes each broken promise of the container. */
export function createWorld(beans, plan, request, whileClosing) {
  const pick = (index) => beans[index % beans.length];
  const mishaps = [...plan.failures, ...(plan.stalls ?? [])];
  const planned = new Set(mishaps.map(([index, step]) => `${pick(index).name} ${step}`));
  const stalled = [];
  const shortPaths = new Set<string>();
  const [things, started, violations, thrown] = [[], [], [], []];
  const check = (holds, violation) => holds || violations.push(violation);
  let [pauses, branches] = [0, 0];
  const sometimes = () => plan.branches[branches++ % plan.branches.length];

  function failOnce(name, step) {
    if (!planned.delete(`${name} ${step}`)) return;
    thrown.push(Object.assign(new Error("injected"), { bean: name, step }));
    throw thrown.at(-1);
  }

  /** Hangs until `endStalls`, which is longer than any timeout. */
  const stall = (name, step) => new Promise((resume) => stalled.push({ name, step, resume }));

  function endStalls() {
    planned.clear();
    for (const { resume } of stalled) resume();
  }

  /** The end of an async body. */
  function deliver(thing) {
    if (!planned.delete(`${thing.bean.name} late`)) return thing;
    Object.assign(thing, { failed: true, late: true });
    return stall(thing.bean.name, "late").then(() => thing);
  }

  async function pause() {
    for (let ticks = plan.pauses[pauses++ % plan.pauses.length]; ticks > 0; ticks--) await null;
  }

  const readyOf = (bean) => things.filter((each) => each.bean === bean && each.state === "ready");
  const contextOf = ({ scope }) => (scope === "request" || scope === "proxy" ? request.value : undefined);
  const mustClose = ({ bean, failed }) => bean.destroyed && (failed || bean.scope !== "prototype");
  const running = () => things.filter(({ phase }) => phase !== "idle");
  const neededBy = (bean) => reachable([bean], ({ edges }) => edges.map(({ to }) => to)).slice(1);

  async function start(thing) {
    const { bean } = thing;
    check(thing.phase === "idle" && !thing.hasBegun, `${bean.name} was started twice`);
    check(plan.concurrent || running().every(({ phase }) => phase === "started"), `${bean.name} overlapped`);
    for (const eager of beans.filter(isEager))
      check(readyOf(eager).length, `${bean.name} started with no ${eager.name}`);
    for (const needed of neededBy(bean).filter(({ hooked }) => hooked))
      check(readyOf(needed)[0]?.phase === "started", `${bean.name} started before ${needed.name}`);
    Object.assign(thing, { phase: "starting", hasBegun: true });
    await pause();
    thing.phase = "idle";
    failOnce(bean.name, "start");
    thing.phase = "started";
    started.push(thing);
  }

  async function stop(thing) {
    const { name } = thing.bean;
    check(
      running().every(({ phase }) => phase === "started"),
      `${name} stopped while a hook ran`,
    );
    check(thing.phase === "started", `${name} was stopped, and had not started`);
    // Under `concurrent`, two that need nothing of each other may finish starting in the same instant.
    const mustPrecede = (other) => !plan.concurrent || neededBy(other.bean).includes(thing.bean);
    for (const other of started.slice(started.indexOf(thing) + 1).filter(mustPrecede))
      check(other.phase === "idle", `${name} stopped before ${other.bean.name}`);
    thing.phase = "stopping";
    whileClosing();
    await pause();
    thing.phase = "idle";
    failOnce(name, "stop");
  }

  function make(name, uses, later) {
    const bean = beans.find((each) => each.name === name);
    const context = contextOf(bean);
    const wanted = bean.edges.filter((edge) => edge.kind !== "dependsOn" && !isLater(edge));
    wanted.forEach(({ to, kind }, index) => {
      const used = uses[index];
      if (used === false && kind === "sometimes") return;
      check(readyOf(to).includes(used) && used.context === contextOf(to), `${name} got no ready ${to.name}`);
      if (to.scope !== "prototype") return;
      check(!used.isTaken, `${name} got a ${to.name} that was not new`);
      used.isTaken = true;
    });
    for (const { to } of bean.edges.filter(({ kind }) => kind === "dependsOn")) {
      const found = readyOf(to).filter((each) => each.context === contextOf(to));
      check(found.length, `${name} came before ${to.name}`);
      if (to.scope !== "prototype") uses.push(...found);
    }
    const twin = things.find((each) => each.bean === bean && each.context === context && !each.failed);
    check(!twin || bean.scope === "prototype", `${name} was made twice`);
    const shortPath = bean.hasInit || bean.async ? undefined : currentShortPath();
    if (shortPath) shortPaths.add(shortPath);
    // A prototype takes its short path only once it has been made.
    if (bean.scope !== "prototype" || twin || sometimes()) failOnce(name, "body");

    const thing = {
      ...{ bean, context, uses: uses.filter(Boolean), later, state: bean.hasInit ? "new" : "ready", failed: false },
      /** The object itself, from behind a proxy. */
      get self() {
        return thing;
      },
      init() {
        check(bean.hasInit, `${name} has no init, and was initialised`);
        check(!("late" in thing), `${name} came too late, and was initialised`);
        thing.failed = true;
        failOnce(name, "init");
        Object.assign(thing, { failed: false, state: "ready" });
      },
      phase: "idle",
      start: () => start(thing),
      stop: () => stop(thing),
      async close() {
        const isOfContainer = !context && !thing.failed;
        check(!isOfContainer || !running().length, `${name} was destroyed before all had stopped`);
        check(mustClose(thing), `${name} is not the container's to destroy`);
        check(thing.state === "ready" || thing.state === "new", `${name} was destroyed twice`);
        // A context that closes alone answers only for its own beans.
        const isAlone = context && !context.staysOpen;
        const users = reachable([thing], (used) =>
          things.filter((each) => !each.late && each.uses.includes(used)),
        ).slice(1);
        for (const user of users.filter((each) => mustClose(each) && (!isAlone || each.context === context)))
          check(user.state === "closed", `${name} was destroyed before ${user.bean.name}`);
        thing.state = "closing";
        if (isOfContainer) whileClosing();
        await pause();
        thing.state = "closed";
        if (planned.delete(`${name} stuck`)) return stall(name, "stuck");
        failOnce(name, "close");
      },
    };
    things.push(thing);
    return thing;
  }

  const everLeftOpen = () => things.filter((each) => mustClose(each) && each.state !== "closed");
  const leftOpen = () => everLeftOpen().filter(({ late }) => !late);
  return {
    make,
    deliver,
    pause,
    sometimes,
    pick,
    endStalls,
    things,
    running,
    violations,
    thrown,
    stalled,
    shortPaths,
    leftOpen,
    everLeftOpen,
  };
}
