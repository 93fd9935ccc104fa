"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.postProcess = postProcess;
exports.planPostProcessors = planPostProcessors;
const arguments_js_1 = require("./arguments.js");
const check_js_1 = require("./check.js");
const errors_js_1 = require("./errors.js");
const needs_js_1 = require("./needs.js");
const post_order_js_1 = require("./post-order.js");
const warm_up_js_1 = require("./warm-up.js");
function postProcess(cell, bean, step) {
    if (cell.kind === 0 /* Kind.Bean */ && cell.home.applied?.length) {
        for (const processor of cell.home.applied) {
            const result = processor?.[step]?.(bean, cell.name);
            if (result !== undefined)
                bean = result;
        }
    }
    return bean;
}
function processDefinitions(processor, active) {
    const cells = active.filter(({ kind }) => kind === 0 /* Kind.Bean */);
    const definitions = cells.map(({ name, entry, lazy }) => ({ name, scope: entry.scope ?? "singleton", lazy: !!lazy }));
    try {
        (0, arguments_js_1.valueOf)(processor)?.postProcessBeanFactory([...definitions]);
    }
    catch (error) {
        throw (0, errors_js_1.failure)(error, processor);
    }
    cells.forEach((cell, index) => (cell.lazy = definitions[index].lazy));
}
/**
 * Makes the first lookup create and apply the post-processors.
 * Gives a function that does so too, as far as it can: while one is async, it gives the promise to wait for.
 */
function planPostProcessors(home, { processors = [[], []] }, active) {
    const [ofDefinitions, ofBeans] = processors.map((tiers) => (0, needs_js_1.activeAmong)(home, tiers));
    // What they need comes before them, so an async one may ask for that while every other lookup must wait.
    const early = new Set((0, post_order_js_1.postOrder)([...ofDefinitions, ...ofBeans], needs_js_1.neededNow));
    const setUp = (cell) => {
        if (!early.has(cell) && advance()?.catch(() => { }))
            throw (0, check_js_1.notReady)(ofDefinitions[0] ?? ofBeans[0]);
    };
    function advance() {
        if (!home.setUp)
            return;
        // Their own lookups must not start this again.
        home.setUp = undefined;
        try {
            for (const pending of (0, warm_up_js_1.warmUp)(ofDefinitions))
                return pending;
            for (; ofDefinitions.length; ofDefinitions.shift())
                processDefinitions(ofDefinitions[0], active);
            for (const pending of (0, warm_up_js_1.warmUp)(ofBeans))
                return pending;
            home.applied = ofBeans.map((cell) => (0, arguments_js_1.valueOf)(cell));
        }
        finally {
            if (!home.applied)
                home.setUp = setUp;
        }
    }
    home.setUp = setUp;
    return advance;
}
