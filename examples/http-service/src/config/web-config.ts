import { autowire, Bean, Configuration } from "beanwire";
import type { AsyncScope } from "beanwire/node";
import express, { type Express, type Request, type Router } from "express";
import { HttpServer } from "../http-server.js";
import type { Log } from "../log.js";
import { answerErrors, healthRoutes, noteRoutes } from "../routes.js";

const GRACE_MILLISECONDS = 20_000;

@Configuration
export class WebConfig {
  @Bean noteRoutes(): Router {
    return autowire(noteRoutes);
  }

  @Bean healthRoutes(): Router {
    return healthRoutes();
  }

  /** `routers` is every bean of the type `Router`. */
  @Bean handler(requestScope: AsyncScope<Request>, routers: Router[], log: Log): Express {
    return express().use(requestScope.middleware(), ...routers, answerErrors(log));
  }

  /** Async, so that its `init` is awaited. The constructor's `handler` is the bean of that name. */
  @Bean({ init: "listen", destroy: (server: HttpServer) => server.drain(GRACE_MILLISECONDS) })
  async server(): Promise<HttpServer> {
    return autowire(HttpServer);
  }
}
