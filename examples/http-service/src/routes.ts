import type { Readable } from "node:stream";
import express, { type ErrorRequestHandler, type Router } from "express";
import { HttpError } from "./http-error.js";
import type { Log } from "./log.js";
import type { NoteService } from "./note-service.js";
import type { Transaction } from "./transaction.js";

const LARGEST_IMPORT = 1_000_000;

/** The lines of a body, each as soon as it has arrived. Throws if the client leaves early. */
async function* linesOf(body: Readable): AsyncGenerator<string> {
  let rest = "";
  let size = 0;
  // The request stays open after an error, so that the client gets its answer.
  for await (const chunk of body.setEncoding("utf8").iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > LARGEST_IMPORT) throw new HttpError(413, "This import is too large. Split it.");
    const lines = (rest + chunk).split(/\r?\n/);
    rest = lines.pop()!;
    yield* lines;
  }
  if (rest) yield rest;
}

export function noteRoutes(notes: NoteService): Router {
  return express
    .Router()
    .get("/notes", (_request, response) => response.json(notes.list()))
    .post("/notes", express.json(), async (request, response) => {
      const [note] = await notes.add([request.body?.text]);
      response.status(201).json(note);
    })
    .post("/notes/import", async (request, response) => {
      response.status(201).json(await notes.add(linesOf(request)));
    });
}

export function healthRoutes(): Router {
  return express.Router().get("/health", (_request, response) => response.json({ status: "up" }));
}

export function answerErrors(transaction: Transaction, log: Log): ErrorRequestHandler {
  return (error, request, response, _next) => {
    if (request.socket.destroyed) return log.info(`the client left ${request.method} ${request.path}`);
    const status: number = error.status ?? 500;
    // Only a status of 500 or more fails a request by itself, and a refused one must store nothing either.
    if (status >= 500) log.error(error);
    else transaction.rollBack();
    request.resume();
    response.status(status).json({ error: status < 500 ? error.message : "Something went wrong." });
  };
}
