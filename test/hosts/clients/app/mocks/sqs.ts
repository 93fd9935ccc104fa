import { createServer } from "node:http";
import { listen } from "./server.js";

export function mockSqs() {
  const commands: string[] = [];
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    commands.push(String(request.headers["x-amz-target"]));
    response.setHeader("content-type", "application/x-amz-json-1.0");
    request.resume().on("end", () => response.end(JSON.stringify({ QueueUrls: ["orders"] })));
  });
  return listen(server, commands);
}
