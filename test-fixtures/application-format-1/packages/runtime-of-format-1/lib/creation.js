"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.create = create;
const arguments_js_1 = require("./arguments.js");
const check_js_1 = require("./check.js");
const destruction_js_1 = require("./destruction.js");
const errors_js_1 = require("./errors.js");
const factory_bean_js_1 = require("./factory-bean.js");
const lookup_js_1 = require("./lookup.js");
const needs_js_1 = require("./needs.js");
const post_processors_js_1 = require("./post-processors.js");
const warm_up_js_1 = require("./warm-up.js");
function runBody(cell, args, awaited) {
    const needs = (0, needs_js_1.needsOf)(cell);
    // The configuration comes last, and a static method's body is bound.
    let instance;
    for (const each of needs.first)
        instance = (0, arguments_js_1.valueOf)(each, awaited);
    return cell.body.apply(instance, args.length || !needs.args.length ? args : (0, arguments_js_1.inject)(needs.args, awaited));
}
const runInit = ({ entry: { init } }, bean) => init && bean?.[init]();
/** The steps after `init`. Gives what lookups get. */
function finish(cell, original, bean, slot, context) {
    bean = (0, post_processors_js_1.postProcess)(cell, bean, "postProcessAfterInitialization");
    if (cell.lives !== 1 /* Lives.AsPrototype */)
        (0, destruction_js_1.keep)(cell, original, context, bean, slot);
    return cell.factory ? (0, factory_bean_js_1.facade)(cell, bean) : bean;
}
function initialise(cell, original, slot, context) {
    try {
        const bean = (0, post_processors_js_1.postProcess)(cell, original, "postProcessBeforeInitialization");
        const result = runInit(cell, bean);
        // Its type hid the promise from the compiler, and nothing would wait for it.
        if (result instanceof Promise) {
            (0, errors_js_1.handled)(result);
            throw new errors_js_1.BeanError("not-ready", "Its init is async: use an async bean.");
        }
        return finish(cell, original, bean, slot, context);
    }
    catch (error) {
        (0, destruction_js_1.keep)(cell, original, context)?.destroy();
        throw error;
    }
}
async function createAsync(cell, args, slot, context) {
    const needed = args.length ? (0, needs_js_1.needsOf)(cell).first : (0, needs_js_1.needsOf)(cell).takes;
    // A cycle among async beans would wait forever, and start() may not have run.
    (0, check_js_1.check)([...needed, ...(0, needs_js_1.needsOf)(cell).calls], cell);
    for (const pending of (0, warm_up_js_1.warmUp)(needed))
        await pending;
    for (const pending of (0, warm_up_js_1.awaitedByCalls)(cell))
        await pending;
    const awaited = [];
    for (const each of needed)
        if (each.async && each.lives !== 0 /* Lives.AsSingleton */)
            awaited.push(await (0, lookup_js_1.find)(each));
    const original = await runBody(cell, args, awaited);
    try {
        const bean = (0, post_processors_js_1.postProcess)(cell, original, "postProcessBeforeInitialization");
        await runInit(cell, bean);
        return (slot.settled = [finish(cell, original, bean, slot, context)])[0];
    }
    catch (error) {
        (0, destruction_js_1.keep)(cell, original, context)?.destroy();
        throw error;
    }
}
/** Makes one object of a bean, or for an async bean the promise of it. */
function create(cell, args, slot, context) {
    const needs = (0, needs_js_1.needsOf)(cell);
    const problem = slot.state === 1 /* State.Creating */ ? (0, check_js_1.cycleAt)(cell) : (cell.problem ?? (!args.length && needs.problem));
    if (problem)
        throw problem;
    let after = 0 /* State.Empty */;
    slot.state = 1 /* State.Creating */;
    try {
        if (cell.async) {
            const promise = createAsync(cell, args, slot, context).catch((error) => {
                if (slot.state === 2 /* State.Ready */)
                    slot.state = 0 /* State.Empty */;
                throw (0, errors_js_1.failure)(error, cell);
            });
            for (const lifetime of (0, destruction_js_1.lifetimesOf)(cell, context))
                lifetime.waitFor(promise);
            return promise;
        }
        const bean = initialise(cell, runBody(cell, args), slot, context);
        const { home, wire, entry } = cell;
        if (cell.owner &&
            !(wire.parameters || wire.dependsOn || cell.factory || entry.init || entry.proxy) &&
            home.applied?.length === 0) {
            after = 3 /* State.Plain */;
        }
        return bean;
    }
    catch (error) {
        throw (0, errors_js_1.failure)(error, cell);
    }
    finally {
        slot.state = after;
    }
}
