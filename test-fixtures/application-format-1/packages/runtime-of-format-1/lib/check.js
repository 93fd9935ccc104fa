"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.inactive = exports.notReady = exports.cycleAt = void 0;
exports.scopeOf = scopeOf;
exports.check = check;
const cell_js_1 = require("./cell.js");
const errors_js_1 = require("./errors.js");
const needs_js_1 = require("./needs.js");
const post_order_js_1 = require("./post-order.js");
const cycleAt = (cell) => (0, cell_js_1.errorAt)(cell, "cycle", "Break this cycle with a Provider.");
exports.cycleAt = cycleAt;
const notReady = (cell) => (0, cell_js_1.errorAt)(cell, "not-ready", "It is async: await start(), or use an async bean.");
exports.notReady = notReady;
const inactive = (cell) => (0, cell_js_1.errorAt)(cell, "scope-inactive", `It needs an open '${cell.entry.scope}' context. A singleton needs a proxy for it.`);
exports.inactive = inactive;
function scopeOf(cell) {
    const scope = cell.home.byScope.get(cell.entry.scope);
    if (scope)
        return scope;
    throw (0, cell_js_1.errorAt)(cell, "unknown-scope", `Pass '${cell.entry.scope}' in 'scopes'.`);
}
const unchecked = (cell) => ((0, needs_js_1.needsOf)(cell).holds ? [] : (0, needs_js_1.neededNow)(cell));
function checkOne(cell) {
    const needs = (0, needs_js_1.needsOf)(cell);
    const { lives } = cell;
    // A prototype's parameters matter only to those who pass no arguments.
    const problem = cell.problem ?? (lives !== 1 /* Lives.AsPrototype */ && needs.problem);
    if (problem)
        throw problem;
    let holds = lives === 2 /* Lives.InContext */ && scopeOf(cell) ? [cell] : [];
    for (const needed of unchecked(cell)) {
        const { holds: held, problem } = (0, needs_js_1.needsOf)(needed);
        // All it needs is checked before it, except what leads back to it.
        if (!held || problem)
            throw (0, errors_js_1.failure)(problem ?? (0, exports.cycleAt)(needed), cell);
        if (!cell.async && needed.async && (needed.lazy || needed.lives) && needs.takes.includes(needed))
            throw (0, errors_js_1.failure)((0, exports.notReady)(needed), cell);
        if (held.length && !holds.length)
            holds = [cell, ...held];
    }
    if (lives === 0 /* Lives.AsSingleton */ && holds.length)
        throw (0, errors_js_1.failure)((0, exports.inactive)(holds.pop()), ...holds);
    needs.holds ??= holds;
}
/**
 * Throws for the wiring mistakes under `roots` that conditions or options hid from the compiler.
 * `asker` is the bean that needs the roots, if there is one.
 */
function check(roots, asker) {
    const trail = [];
    try {
        for (const cell of (0, post_order_js_1.postOrder)(roots, unchecked, trail, new Set([asker])))
            checkOne(cell);
    }
    catch (error) {
        throw (0, errors_js_1.failure)(error, ...trail);
    }
}
