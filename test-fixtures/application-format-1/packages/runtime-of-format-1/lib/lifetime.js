"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Lifetime = void 0;
const needs_js_1 = require("./needs.js");
const post_order_js_1 = require("./post-order.js");
/** Under steady traffic, new beans never stop until the server is closed. So closing moves on after this many tries. */
const MOST_RESTARTS = 16;
/** What a container or a context must wait for and destroy when it closes. */
class Lifetime {
    constructor() {
        /** In order of creation. */
        this.live = new Set();
        /** What destroyers threw, and the names of their beans. */
        this.errors = [];
        this.failed = [];
        this.pending = new Set();
        /** Whether `live` has gained a bean since its order was worked out. */
        this.grown = false;
    }
    waitFor(work) {
        const forget = () => this.pending.delete(work);
        this.pending.add(work);
        work.then(forget, forget);
    }
    /** Destroys everything, dependents first. `onEmpty` runs before anything new can be created. */
    async end(onEmpty) {
        const { live, pending, errors } = this;
        let restarts = 0;
        do {
            await Promise.allSettled(pending);
            this.grown = false;
            const byCell = new Map();
            for (const made of live)
                if (!byCell.get(made.cell)?.push(made))
                    byCell.set(made.cell, [made]);
            // The order of creation, except that what a bean reaches later moves in front of it.
            const order = [...(0, post_order_js_1.postOrder)(byCell.keys(), needs_js_1.usedBy)].flatMap((cell) => byCell.get(cell) ?? []);
            for (const made of order.reverse()) {
                // A destroyer, or a request that is draining, made more beans: they need their place in the order.
                if ((this.grown || pending.size) && restarts++ < MOST_RESTARTS)
                    break;
                await made.destroy(this);
                if (made.cell.lives === 0 /* Lives.AsSingleton */)
                    restarts = 0;
            }
        } while (live.size + pending.size);
        onEmpty();
        if (errors.length)
            throw new AggregateError(errors, `Failed to close: ${this.failed.join(", ")}`);
    }
}
exports.Lifetime = Lifetime;
