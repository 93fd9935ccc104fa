import assert from "node:assert/strict";
import { test } from "node:test";
import { createContainer } from "beanwire";
import { AsyncScope, type Serving } from "beanwire/node";
import type { Request } from "express";
import { AppConfig } from "./config/app-config.js";
import type { Clock } from "./note-service.js";

test("a note gets its time from the clock", async () => {
  const clock: Clock = { now: () => new Date("2001-02-03T04:05:06Z") };
  const requestScope = new AsyncScope<Request>();
  await using app = await createContainer(AppConfig, {
    profiles: ["dev"],
    scopes: { request: requestScope },
    // `clock` takes the place of AppConfig.clock. The build fails if it is no Clock.
    beans: { requestScope, env: { PORT: "0" }, clock },
  }).start();
  const { url } = app.get<Serving>();

  const response = await fetch(`${url}/notes`, {
    method: "POST",
    headers: { "X-User": "tester", "Content-Type": "application/json" },
    body: JSON.stringify({ text: "Buy milk" }),
  });

  assert.deepEqual(await response.json(), {
    author: "tester",
    text: "Buy milk",
    createdAt: "2001-02-03T04:05:06.000Z",
  });
});
