import { once } from "node:events";
import type { AddressInfo, Server, Socket } from "node:net";

/** A server on a loopback port of its own. */
export interface Mock {
  readonly host: string;
  readonly port: number;
  /** What clients have asked of it. */
  readonly commands: string[];
  openConnections(): number;
}

export async function listen(server: Server, commands: string[]): Promise<Mock> {
  const host = "127.0.0.1";
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
    // A client may reset its connection.
    socket.on("error", () => socket.destroy());
  });
  await once(server.listen(0, host), "listening");
  return { host, port: (server.address() as AddressInfo).port, commands, openConnections: () => sockets.size };
}

/** Calls `answer` with each whole message. `lengthOf` gives the first one's length, once it can be told. */
export function onMessages(
  socket: Socket,
  lengthOf: (data: Buffer) => number | undefined,
  answer: (message: Buffer) => void,
) {
  let data = Buffer.alloc(0);
  socket.on("data", (chunk) => {
    data = Buffer.concat([data, chunk]);
    for (let length = lengthOf(data); length && length <= data.length; length = lengthOf(data)) {
      answer(data.subarray(0, length));
      data = data.subarray(length);
    }
  });
}
