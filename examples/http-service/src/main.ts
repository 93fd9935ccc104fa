import { createContainer } from "beanwire";
import { AsyncScope, runUntilSignal } from "beanwire/node";
import type { Request } from "express";
import { AppConfig } from "./config/app-config.js";

const profile = process.env.PROFILE ?? "dev";
if (profile !== "dev" && profile !== "prod") throw new Error(`PROFILE is "${profile}". Set it to dev or prod.`);

const requestScope = new AsyncScope<Request>();
const app = createContainer(AppConfig, {
  profiles: [profile],
  scopes: { request: requestScope },
  beans: { requestScope, env: process.env },
  concurrent: true,
  timeout: 30_000,
});

// On SIGTERM or SIGINT the server drains first, then the open transactions end, then the database closes.
await runUntilSignal(app);
