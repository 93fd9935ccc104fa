"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.construct = construct;
const format_js_1 = require("./format.js");
const lookup_js_1 = require("./lookup.js");
/**
 * Makes a configuration's instance from a subclass whose bean methods are lookups.
 * They are inherited, so they answer every route, even if the constructor freezes the instance.
 */
function construct(type, beans, args) {
    // Filled before it becomes a prototype, which would make each addition several times slower.
    const lookups = Object.create(null);
    const define = (key, value, target = lookups) => Object.defineProperty(target, key, { value, writable: true, configurable: true });
    beans.forEach((cell) => cell.owner && define(cell.entry.method, (0, lookup_js_1.lookupOf)(cell)));
    define(format_js_1.LOOKUPS, lookups);
    // In an array, so that it gets no name of its own to show in stack traces.
    const [Managed] = [class extends type {
        }];
    define("constructor", type, Object.setPrototypeOf(Managed.prototype, Object.setPrototypeOf(lookups, type.prototype)));
    return new Managed(...args);
}
