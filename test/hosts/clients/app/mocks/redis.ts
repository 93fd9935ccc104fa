import { createServer } from "node:net";
import { listen, onMessages } from "./server.js";

/** A command is a line `*count`, then two lines for each word. */
function lengthOf(data: Buffer) {
  const lines = data.toString("latin1").split("\r\n");
  const count = 1 + 2 * Number(lines[0].slice(1));
  return lines.length > count ? lines.slice(0, count).join("\r\n").length + 2 : undefined;
}

const REPLIES: Record<string, string> = { HELLO: "%1\r\n+proto\r\n:3", PING: "+PONG", INFO: "$9\r\nloading:0" };

export function mockRedis() {
  const commands: string[] = [];
  const server = createServer((socket) =>
    onMessages(socket, lengthOf, (message) => {
      const command = String(message).split("\r\n")[2].toUpperCase();
      commands.push(command);
      socket.write(`${REPLIES[command] ?? "+OK"}\r\n`);
      if (command === "QUIT") socket.end();
    }),
  );
  return listen(server, commands);
}
