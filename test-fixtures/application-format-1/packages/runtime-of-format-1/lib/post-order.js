"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.postOrder = postOrder;
/**
 * Gives each node once, after all that `next` leads to. It uses no recursion, so depth is no limit.
 * While a node is given, `trail` holds the nodes that led to it.
 */
function* postOrder(roots, next, trail = [], seen = new Set()) {
    const open = [roots[Symbol.iterator]()];
    while (open.length) {
        const { done, value } = open.at(-1).next();
        if (done) {
            open.pop();
            if (open.length)
                yield trail.pop();
        }
        else if (!seen.has(value)) {
            seen.add(value);
            trail.push(value);
            open.push(next(value)[Symbol.iterator]());
        }
    }
}
