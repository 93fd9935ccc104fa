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

  @Configuration class Config {
    @Bean pool() {
      return { async close() {
        console.log("closing");
        if (mode.endsWith("echo")) await Promise.resolve().then(() => process.emit("SIGINT"));
        if (mode.startsWith("stuck")) await new Promise(() => {});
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
    @Bean announcer() {
      if (mode === "self") setTimeout(() => void app.close(), 1);
      console.log("started");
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
    child.stderr.on("data", (chunk) => lines.push(String(chunk)));
    child.stdout.on("data", (chunk) => {
      for (const line of String(chunk).trim().split("\n")) {
        lines.push(line);
        if (signals[line]) child.kill(signals[line]);
      }
    });
    const [status] = await once(child, "close");
    return `${lines.join(", ")}; status ${status}`;
  }

  for (const signal of ["SIGTERM", "SIGINT"]) {
    it(`keeps an idle process alive, closes on ${signal}, and leaves no listener`, async () => {
      expect(await run("plain", { started: signal })).to.equal("started, closing, resolved 0; status 0");
    });
  }

  it("takes a signal during the start for no failure", async () => {
    expect(await run("slow", { starting: "SIGTERM" })).to.equal("starting, closing, resolved 0; status 0");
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
