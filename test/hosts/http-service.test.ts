import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { json } from "node:stream/consumers";
import { expect } from "chai";
import { makeFolder, root, runNode, writeFiles } from "../support/workspace.js";

const example = path.join(root, "examples/http-service");

describe("the HTTP service example", () => {
  let directory;
  const children = [];

  before(async () => {
    directory = makeFolder("http-service");
    for (const name of ["src", "package.json", "tsconfig.json"]) {
      fs.cpSync(path.join(example, name), path.join(directory, name), { recursive: true });
    }
    fs.symlinkSync(path.join(example, "node_modules"), path.join(directory, "node_modules"), "junction");
    const build = await runNode(["node_modules/ts-patch/bin/tspc.js"], directory);
    expect(build).to.deep.equal({ status: 0, stdout: "", stderr: "" });
  });

  afterEach(() => children.splice(0).forEach((child) => child.kill("SIGKILL")));

  function launch(env = {}, cwd = makeFolder("data")) {
    const child = spawn(process.execPath, [path.join(directory, "dist/main.js")], { cwd, env: { PORT: "0", ...env } });
    children.push(child);
    const output = { stdout: "", stderr: "" };
    child.stdout.on("data", (chunk) => (output.stdout += chunk));
    child.stderr.on("data", (chunk) => (output.stderr += chunk));
    const exited = once(child, "close").then(([status]) => ({ status, ...output }));
    return {
      exited,
      stop: () => (child.kill("SIGTERM"), exited),
      async printed(pattern) {
        while (!pattern.test(output.stdout)) {
          const isOver = await Promise.race([once(child.stdout, "data").then(() => false), exited]);
          if (isOver) expect(output.stdout, output.stderr).to.match(pattern);
        }
        return output.stdout.match(pattern);
      },
    };
  }

  async function start(env?, cwd?) {
    const service = launch(env, cwd);
    const [, url] = await service.printed(/listening on (\S+)\n/);
    const open = (method, route, headers) => {
      const request = http.request(url + route, { method, headers });
      const answer = once(request, "response").then(async ([response]) => ({
        status: response.statusCode,
        body: (await json(response)) as Record<string, unknown> & { text: string }[],
      }));
      return { request, answer };
    };
    const send = (method, route, headers = {}, body?) => {
      const { request, answer } = open(method, route, { "Content-Type": "application/json", ...headers });
      request.end(body);
      return answer;
    };
    return {
      ...service,
      send,
      texts: async (headers) => (await send("GET", "/notes", headers)).body.map(({ text }) => text),
      /** Resolves once the service is handling the import and has been sent its first line. */
      async beginImport(headers, line) {
        const { request, answer } = open("POST", "/notes/import", { ...headers, Expect: "100-continue" });
        await once(request, "continue");
        await new Promise((resolve) => request.write(`${line}\n`, resolve));
        // The service reads in order of arrival, so after a round trip it has the line.
        await send("GET", "/health");
        return { request, answer };
      },
    };
  }

  const as = (name) => ({ "X-User": name });

  it("stores a request's body under its user", async () => {
    const { send, texts } = await start();
    const { status, body } = await send("POST", "/notes", as("a"), '{ "text": "Buy milk 🥛" }');
    expect(status).to.equal(201);
    expect(body).to.include({ author: "a", text: "Buy milk 🥛" });
    expect(await texts(as("a"))).to.deep.equal(["Buy milk 🥛"]);
    expect(await texts(as("b"))).to.deep.equal([]);
  });

  it("answers bad requests, and stores nothing of them", async () => {
    const { send, texts, stop } = await start();
    expect((await send("GET", "/notes")).status).to.equal(401);
    expect((await send("POST", "/notes", as("a"), "{")).status).to.equal(400);
    expect((await send("POST", "/notes", as("a"), "{}")).status).to.equal(400);
    expect((await send("POST", "/notes/import", as("a"), "one\n\nthree")).status).to.equal(400);
    expect((await send("POST", "/notes/import", as("a"), "x".repeat(1_000_001))).status).to.equal(413);
    expect(await texts(as("a"))).to.deep.equal([]);
    expect(await stop()).to.include({ status: 0, stderr: "" });
  });

  it("keeps the users and transactions of 100 interleaved requests apart", async () => {
    const { beginImport, texts } = await start();
    const names = Array.from({ length: 100 }, (_, index) => `user${index}`);
    const imports = await Promise.all(names.map((name) => beginImport(as(name), `first of ${name}`)));
    // Every third ends with an empty line, and must take only its own notes down with it.
    const fails = (index) => index % 3 === 0;
    for (const [index, { request }] of [...imports.entries()].reverse()) {
      request.end(fails(index) ? "\n" : `second of ${names[index]}`);
    }
    for (const [index, name] of names.entries()) {
      expect((await imports[index].answer).status).to.equal(fails(index) ? 400 : 201);
      expect(await texts(as(name))).to.deep.equal(fails(index) ? [] : [`first of ${name}`, `second of ${name}`]);
    }
  });

  it("rolls back an aborted request, and goes on serving", async () => {
    const { beginImport, printed, texts, stop } = await start();
    const [aborted, kept] = [await beginImport(as("a"), "lost"), await beginImport(as("b"), "kept")];
    aborted.request.destroy();
    expect(await aborted.answer.catch((error) => error.code)).to.equal("ECONNRESET");
    await printed(/rolled back 1 of a's notes/);
    kept.request.end();
    await kept.answer;
    expect([await texts(as("a")), await texts(as("b"))]).to.deep.equal([[], ["kept"]]);
    expect(await stop()).to.include({ status: 0, stderr: "" });
  });

  describe("under the profile prod", () => {
    const prod = { PROFILE: "prod" };
    const bearer = { Authorization: "Bearer test-token" };
    const dataFolder = () => {
      const folder = makeFolder("data");
      writeFiles(folder, { "tokens.json": { a: "test-token" } });
      return folder;
    };

    it("takes tokens, and not the header that dev believes", async () => {
      const { send } = await start(prod, dataFolder());
      expect((await send("GET", "/notes", as("a"))).status).to.equal(401);
      expect((await send("GET", "/notes", { Authorization: "Bearer other" })).status).to.equal(401);
      expect((await send("POST", "/notes", bearer, '{ "text": "x" }')).body).to.include({ author: "a" });
    });

    it("finishes a request in flight on SIGTERM, and closes the database last", async () => {
      const folder = dataFolder();
      const { beginImport, printed, send, stop } = await start(prod, folder);
      const { request, answer } = await beginImport(bearer, "before");
      const exited = stop();
      await printed(/draining/);
      expect(await send("GET", "/health").catch((error) => error.code)).to.be.oneOf(["ECONNREFUSED", "ECONNRESET"]);
      request.end("after");
      expect((await answer).status).to.equal(201);

      const { status, stdout, stderr } = await exited;
      expect({ status, stderr }).to.deep.equal({ status: 0, stderr: "" });
      expect(stdout.trim().split("\n").slice(1)).to.deep.equal(["draining", "database closed"]);
      expect(await (await start(prod, folder)).texts(bearer)).to.deep.equal(["before", "after"]);
    });

    it("exits cleanly on SIGTERM while it starts", async () => {
      const folder = makeFolder("data");
      // A named pipe holds start() up until it is written. Opening it waits for the service to read.
      execFileSync("mkfifo", ["tokens.json"], { cwd: folder });
      const { stop } = launch(prod, folder);
      const tokens = await fs.promises.open(path.join(folder, "tokens.json"), "w");
      const exited = stop();
      await tokens.writeFile("{}");
      await tokens.close();
      expect(await exited).to.deep.equal({ status: 0, stdout: "database closed\n", stderr: "" });
    });

    it("names the bean that cannot start, and closes what was open", async () => {
      const { status, stdout, stderr } = await launch(prod).exited;
      expect({ status, stdout }).to.deep.equal({ status: 1, stdout: "database closed\n" });
      expect(stderr).to.match(/\[beanwire\/creation-failed\] tokenAuthenticator: ENOENT.*tokens\.json/);
    });
  });

  it("passes its own test, which swaps the clock for a double", async () => {
    const { status, stdout } = await runNode(["--test", "--test-reporter=tap", "dist/notes.test.js"], directory);
    expect(stdout).to.include("# pass 1\n");
    expect(status).to.equal(0);
  });
});
