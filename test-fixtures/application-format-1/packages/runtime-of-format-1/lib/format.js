"use strict";
// What the compiler emits and the runtime reads. Published libraries carry it: see docs/format.md.
Object.defineProperty(exports, "__esModule", { value: true });
exports.givenKey = exports.beanKey = exports.configurationKey = exports.LOOKUPS = exports.DEFINITION = exports.FORMAT = void 0;
/** The newest format that this release reads, and the one it writes. */
exports.FORMAT = 1;
/** The static method that gives a configuration's `Definition`. */
exports.DEFINITION = "@beanwire";
/** The property that rewritten calls go through. */
exports.LOOKUPS = "@beans";
/** `label` is a definition's name, with `~` added until it is the only one in its container. */
const configurationKey = (label) => `new ${label}`;
exports.configurationKey = configurationKey;
const beanKey = (label, method, isStatic) => `${isStatic ? "static " : ""}${label}.${method}`;
exports.beanKey = beanKey;
const givenKey = (name) => `given ${name}`;
exports.givenKey = givenKey;
