"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.lifetimesOf = void 0;
exports.keep = keep;
const lifetime_js_1 = require("./lifetime.js");
const DESTROYERS = [Symbol.asyncDispose, Symbol.dispose, "close", "shutdown"];
/** A user's proxy may throw for an unknown key, or answer every key with a function. `in` is slow, so it comes last. */
function firstMethod(bean, keys) {
    for (const key of keys) {
        try {
            if (typeof bean[key] === "function" && key in bean)
                return key;
        }
        catch {
            // It has no such method.
        }
    }
    return undefined;
}
/** Who waits for a bean and destroys it: its context if it has one, and its container. */
const lifetimesOf = ({ home }, context) => context ? [(context.lifetime ??= new lifetime_js_1.Lifetime()), home.lifetime] : [home.lifetime];
exports.lifetimesOf = lifetimesOf;
/**
 * Notes an object for destruction, unless it has no destroyer or is not this bean's to destroy.
 * `exposed` is what the post-processors made of it. One whose initialisation failed has no slot.
 */
function keep(cell, original, context, exposed, slot) {
    const bean = original;
    const { claimed, spared } = cell.home;
    if (Object(bean) !== bean || claimed.has(bean))
        return undefined;
    // A configuration's `close` may be a bean method.
    const destroyer = cell.entry.destroy ??
        (!spared.has(bean) && firstMethod(bean, cell.kind === 0 /* Kind.Bean */ ? DESTROYERS : DESTROYERS.slice(0, 2)));
    if (cell.entry.destroy === false)
        spared.add(bean);
    if (!destroyer)
        return undefined;
    const claims = [bean, Object(exposed)].filter((object) => !claimed.has(object) && claimed.add(object));
    const lifetimes = (0, exports.lifetimesOf)(cell, context);
    const work = async (asker) => {
        try {
            await bean[destroyer]();
        }
        catch (error) {
            asker.errors.push(error);
            asker.failed.push(cell.name);
        }
        if (slot)
            slot.state = 4 /* State.Destroyed */;
        // A pool may hand the same object out again.
        if (context || !slot)
            for (const object of claims)
                claimed.delete(object);
        for (const lifetime of lifetimes)
            lifetime.live.delete(made);
    };
    let done;
    const made = {
        cell,
        // The context and the container may both ask; the first hears of a failure.
        destroy: (asker = lifetimes[0]) => (done ??= context ? context.enter(() => work(asker)) : work(asker)),
    };
    for (const lifetime of lifetimes) {
        lifetime.live.add(made);
        lifetime.grown = true;
    }
    return made;
}
