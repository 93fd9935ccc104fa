import { createServer } from "node:http";
import { autowire, Bean, Configuration, type Lifecycle } from "beanwire";
import { type AsyncScope, serve, type Serving } from "beanwire/node";
import express, { type Express, type Request, type Router } from "express";
import type { Log } from "../log.js";
import { answerErrors, healthRoutes, noteRoutes } from "../routes.js";

@Configuration
export class WebConfig {
  @Bean noteRoutes(): Router {
    return autowire(noteRoutes);
  }

  @Bean healthRoutes(): Router {
    return healthRoutes();
  }

  /** `routers` is every bean of the type `Router`. */
  @Bean handler(requestScope: AsyncScope<Request>, routers: Router[]): Express {
    return express().use(requestScope.middleware(), ...routers, autowire(answerErrors));
  }

  /** It listens once every other bean is made, and has drained before any is destroyed. */
  @Bean http(handler: Express, host: string, port: number): Serving {
    return serve(createServer(handler), { host, port });
  }

  /** It takes the server, so it starts after that and stops before it. */
  @Bean announcer(http: Serving, log: Log): Lifecycle {
    return { start: () => log.info(`listening on ${http.url}`), stop: () => log.info("draining") };
  }
}
