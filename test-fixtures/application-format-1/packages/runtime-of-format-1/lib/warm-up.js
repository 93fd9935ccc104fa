"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.awaitedByCalls = awaitedByCalls;
exports.warmUp = warmUp;
const errors_js_1 = require("./errors.js");
const lookup_js_1 = require("./lookup.js");
const needs_js_1 = require("./needs.js");
const post_order_js_1 = require("./post-order.js");
const isUnsettled = (cell) => cell.async && cell.lives === 0 /* Lives.AsSingleton */ && !cell.settled;
const settle = (cell, trail) => (0, lookup_js_1.find)(cell).catch((error) => {
    throw (0, errors_js_1.failure)(error, ...trail);
});
/** Settles the async singletons that are taken by the synchronous beans that `cell` will call. */
function* awaitedByCalls(cell, trail = [], seen) {
    const isDone = (each) => each.async || each.state === 2 /* State.Ready */;
    const roots = [...(0, needs_js_1.needsOf)(cell).calls, ...(0, needs_js_1.needsOf)(cell).later];
    for (const reached of (0, post_order_js_1.postOrder)(roots, (each) => (isDone(each) ? [] : (0, needs_js_1.usedBy)(each)), trail, seen)) {
        for (const taken of (0, needs_js_1.needsOf)(reached).takes)
            if (!isDone(reached) && isUnsettled(taken))
                yield settle(taken, [...trail, reached]);
    }
}
/** Creates the singletons among `roots` and what they take, one at a time and dependencies first. */
function* warmUp(roots) {
    const trail = [];
    const seenByCalls = new Set();
    for (const cell of (0, post_order_js_1.postOrder)(roots, (each) => (each.state === 2 /* State.Ready */ ? [] : (0, needs_js_1.needsOf)(each).takes), trail)) {
        if (cell.state !== 2 /* State.Ready */ && !cell.async && (0, needs_js_1.needsOf)(cell).calls.length + (0, needs_js_1.needsOf)(cell).later.length) {
            trail.push(cell);
            yield* awaitedByCalls(cell, trail, seenByCalls);
            trail.pop();
        }
        try {
            if (isUnsettled(cell))
                yield settle(cell, trail);
            else if (cell.lives === 0 /* Lives.AsSingleton */)
                (0, lookup_js_1.find)(cell);
        }
        catch (error) {
            throw (0, errors_js_1.failure)(error, ...trail);
        }
    }
}
