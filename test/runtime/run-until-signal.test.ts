import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import { compile } from "../support/compile.js";

const SOURCE = `
  import { Bean, Configuration, type Container, createContainer } from "beanwire";
  import { runUntilSignal } from "beanwire/node";
  declare const process: any;
  const mode: string = process.argv[2];
  const listeners = () => process.listenerCount("SIGTERM") + process.listenerCount("SIGINT");
  if (mode === "windows") Object.defineProperty(process, "platform", { value: "win32" });

  // The intervals are run by hand, so that no test waits for them.
  const intervals: (() => void)[] = [];
  const { setInterval } = globalThis as any;
  (globalThis as any).setInterval = (run: () => void, ms: number) => (intervals.push(run), setInterval(run, ms));
  async function tick(times: number) {
    await new Promise((resolve) => setTimeout(() => resolve(0), 1));
    while (times--) intervals.forEach((run) => run());
  }

  @Configuration class Config {
    @Bean pool() {
      return { async close() {
        console.log("closing");
        if (mode.endsWith("echo")) await Promise.resolve().then(() => process.emit("SIGINT"));
        if (mode.startsWith("stuck")) await new Promise(() => {});
        if (mode === "slow stop hook") await tick(1);
        if (mode === "faulty") throw new Error("stuck");
      } };
    }
    @Bean async broker() {
      if (mode === "broken") throw new Error("refused");
      if (mode !== "slow") return 1;
      const signalled = new Promise((resolve) => process.once("SIGTERM", resolve));
      console.log("starting");
      return signalled;
    }
    @Bean({ start: (hook: (phase: string) => unknown) => hook("start"), stop: (hook: (phase: string) => unknown) => hook("stop") })
    worker() {
      return async (phase: string) => {
        if (!mode.includes("hook")) return;
        const signalled = new Promise((resolve) => mode === "slow start hook" && phase === "start" ? process.once("SIGTERM", resolve) : resolve(0));
        console.log(phase + " hook");
        await signalled;
        if (mode === "slow stop hook" && phase === "stop") await tick(2);
      };
    }
    @Bean announcer() {
      if (mode === "self") setTimeout(() => void app.close(), 1);
      console.log("started");
      if (mode === "windows") console.log(process.listenerCount("SIGBREAK") + " for SIGBREAK");
      return 1;
    }
  }
  const app: Container = createContainer(Config);
  console.log(await runUntilSignal(app).then(() => "resolved", (error) => error.code ?? error.message), listeners());`;

describe("runUntilSignal", () => {
  let directory;
  before(async () => {
    const compiled = await compile(SOURCE);
    expect([...compiled.typeErrors, ...compiled.diagnostics]).to.deep.equal([]);
    directory = compiled.directory;
  });

  /** Runs the program, and answers the lines in `signals` with a signal each. */
  async function run(mode, signals = {}) {
    const child = spawn(process.execPath, ["dist/main.js", mode], {
      cwd: directory,
      timeout: 60_000,
      killSignal: "SIGKILL",
    });
    const lines = [];
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr += chunk));
    child.stdout.on("data", (chunk) => {
      for (const line of String(chunk).trim().split("\n")) {
        lines.push(line);
        if (signals[line]) child.kill(signals[line]);
      }
    });
    const [status] = await once(child, "close");
    return `${lines.join(", ")}; status ${status}${stderr && `; ${stderr}`}`;
  }

  for (const signal of ["SIGTERM", "SIGINT"]) {
    it(`keeps an idle process alive, closes on ${signal}, and leaves no listener`, async () => {
      expect(await run("plain", { started: signal })).to.equal("started, closing, resolved 0; status 0");
    });
  }

  it("takes a signal during the start for no failure", async () => {
    expect(await run("slow", { starting: "SIGTERM" })).to.equal("starting, closing, resolved 0; status 0");
  });

  it("lets a start hook finish after a signal, and then stops its bean", async () => {
    expect(await run("slow start hook", { "start hook": "SIGTERM" })).to.equal(
      "started, start hook, stop hook, closing, resolved 0; status 0",
    );
  });

  it("says once for each bean that closing is waiting for it", async () => {
    expect((await run("slow stop hook", { "start hook": "SIGTERM" })).split("status 0; ")[1]).to.equal(
      "[beanwire] Still closing after 5 s: waiting for 'worker'.\n[beanwire] Still closing after 15 s: waiting for 'pool'.\n",
    );
  });

  it("closes on SIGHUP and SIGBREAK, on Windows only", async () => {
    expect(await run("windows", { started: "SIGHUP" })).to.equal(
      "started, 1 for SIGBREAK, closing, resolved 0; status 0",
    );
    expect(await run("plain", { started: "SIGHUP" })).to.equal("started; status null");
  });

  it("ends the process at a second signal", async () => {
    expect(await run("stuck", { started: "SIGTERM", closing: "SIGINT" })).to.equal("started, closing; status 130");
  });

  it("lets closing finish if the same signal comes again at once, as a parent passes it on", async () => {
    expect(await run("echo", { started: "SIGINT" })).to.equal("started, closing, resolved 0; status 0");
    expect(await run("stuck, with an echo", { started: "SIGINT" })).to.equal("started, closing; status 130");
  });

  it("resolves when the program closes the container itself", async () => {
    expect(await run("self")).to.equal("started, closing, resolved 0; status 0");
  });

  it("rejects if the start or a destroyer fails, and leaves no listener", async () => {
    expect(await run("broken")).to.equal("closing, creation-failed 0; status 0");
    expect(await run("faulty", { started: "SIGTERM" })).to.equal("started, closing, Failed to close: pool 0; status 0");
  });
});
