import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { Log } from "./log.js";
import type { Settings } from "./settings.js";

export class HttpServer {
  private readonly server: Server;

  constructor(
    handler: RequestListener,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {
    this.server = createServer(handler);
    // While closing, a kept-alive connection must not outlast its last response.
    this.server.on("request", (_request, response) => {
      response.once("close", () => this.server.listening || this.server.closeIdleConnections());
    });
  }

  get url(): string {
    return `http://${this.settings.host}:${(this.server.address() as AddressInfo).port}`;
  }

  async listen(): Promise<void> {
    await once(this.server.listen(this.settings.port, this.settings.host), "listening");
    this.log.info(`listening on ${this.url}`);
  }

  /** Takes no more connections, and gives the requests in flight some time to finish. */
  async drain(graceMilliseconds: number): Promise<void> {
    const deadline = setTimeout(() => this.server.closeAllConnections(), graceMilliseconds);
    this.server.close();
    this.log.info("draining");
    await once(this.server, "close");
    clearTimeout(deadline);
    this.log.info("server closed");
  }
}
