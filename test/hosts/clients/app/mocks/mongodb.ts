import { createServer } from "node:net";
import { mongo } from "mongoose";
import { listen, onMessages } from "./server.js";

const [OP_REPLY, OP_QUERY, OP_MSG] = [1, 2004, 2013];
/** It does as the answer to a handshake and to a search. */
const ANSWER = {
  ...{ ok: 1, ismaster: true, isWritablePrimary: true, minWireVersion: 0, maxWireVersion: 21 },
  cursor: { id: mongo.Long.ZERO, ns: "test.any", firstBatch: [] },
};

function replyTo(request: Buffer, isHandshake: boolean) {
  const reply = Buffer.concat([Buffer.alloc(isHandshake ? 36 : 21), mongo.BSON.serialize(ANSWER)]);
  reply.writeInt32LE(reply.length, 0);
  reply.writeInt32LE(request.readInt32LE(4), 8);
  reply.writeInt32LE(isHandshake ? OP_REPLY : OP_MSG, 12);
  // The number of documents.
  if (isHandshake) reply.writeInt32LE(1, 32);
  return reply;
}

export async function mockMongoDb() {
  const commands: string[] = [];
  const lengthOf = (data: Buffer) => (data.length >= 4 ? data.readInt32LE(0) : undefined);
  const server = createServer((socket) =>
    onMessages(socket, lengthOf, (message) => {
      const isHandshake = message.readInt32LE(12) === OP_QUERY;
      const command = isHandshake ? {} : mongo.BSON.deserialize(message.subarray(21));
      if (command.find) commands.push(`find ${command.$db}.${command.find}`);
      socket.write(replyTo(message, isHandshake));
    }),
  );
  const mock = await listen(server, commands);
  return { ...mock, url: `mongodb://${mock.host}:${mock.port}/test?directConnection=true` };
}
