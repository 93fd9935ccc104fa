import { createServer } from "node:net";
import { listen, onMessages } from "./server.js";

function packet(type: string, body = "") {
  const bytes = Buffer.from(`${type}....${body}`);
  bytes.writeInt32BE(bytes.length - 1, 1);
  return bytes;
}

const READY = packet("Z", "I");
const NO_ROWS = Buffer.concat([packet("C", "SELECT 0\0"), READY]);

/** Lets anyone in, and finds no rows. Gives the options for a pool as `connection`. */
export async function mockPostgres() {
  const commands: string[] = [];
  const server = createServer((socket) => {
    // The first message has no type.
    let typeLength = 0;
    const lengthOf = (data: Buffer) => (data.length > 4 ? typeLength + data.readInt32BE(typeLength) : undefined);
    onMessages(socket, lengthOf, (message) => {
      const type = message.toString("latin1", 0, typeLength);
      const strings = message.toString("utf8", 5).split("\0");
      typeLength = 1;
      if (!type) socket.write(Buffer.concat([packet("R", "\0\0\0\0"), READY]));
      if (type === "Q" || type === "P") commands.push(strings[type === "Q" ? 0 : 1]);
      if (type === "Q" || type === "S") socket.write(NO_ROWS);
      if (type === "X") socket.end();
    });
  });
  const mock = await listen(server, commands);
  const { host, port } = mock;
  const connection = { host, port, user: "test", password: "test", database: "test", ssl: false, idleTimeoutMillis: 0 };
  return { ...mock, connection };
}
