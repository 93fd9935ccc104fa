// With `node --require`, each process and thread writes to spy.log when it loads a compiler and when it has one analyse.
/* eslint-disable @typescript-eslint/no-require-imports */
const fs = require("node:fs");
const Module = require("node:module");

const log = (line) => fs.appendFileSync("spy.log", `${line}\n`);
const load = Module._load;

Module._load = function (request, ...rest) {
  if (/typescript(?:\.js|\/sync)$/.test(request)) log("compiler");
  const loaded = load.call(this, request, ...rest);
  if (!request.endsWith("/findings.js")) return loaded;
  return { ...loaded, findingsOf: (project) => (log("analysis"), loaded.findingsOf(project)) };
};
