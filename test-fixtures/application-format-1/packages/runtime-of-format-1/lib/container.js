"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.createContainer = createContainer;
const cell_js_1 = require("./cell.js");
const check_js_1 = require("./check.js");
const errors_js_1 = require("./errors.js");
const factory_bean_js_1 = require("./factory-bean.js");
const lifetime_js_1 = require("./lifetime.js");
const lookup_js_1 = require("./lookup.js");
const post_processors_js_1 = require("./post-processors.js");
const registry_js_1 = require("./registry.js");
const warm_up_js_1 = require("./warm-up.js");
/** The cell of a configuration or of one of its methods. A class also stands for the one active subclass. */
function cellOfClass(classes, type, method) {
    const [only, second] = classes.has(type)
        ? [type]
        : [...classes.keys()].filter((each) => classes.get(each).cell.rank && each.prototype instanceof type);
    if (second)
        throw (0, cell_js_1.errorAt)(type, "ambiguous-bean", "Two classes extend it.");
    if (method === undefined)
        return classes.get(only)?.cell;
    // As in the overloads of `get`, an instance method comes before a static one.
    return (classes.get(only)?.beans.find((cell) => cell.entry.method === method && cell.owner) ??
        classes.get(only)?.beans.find((cell) => cell.entry.method === method));
}
function createContainer(roots, options, wiring) {
    (0, registry_js_1.checkFormat)(wiring, "The createContainer call");
    const byName = Object.create(null);
    const home = {
        byKey: new Map(),
        byName,
        byScope: new Map(Object.entries(options?.scopes ?? {})),
        lifetime: new lifetime_js_1.Lifetime(),
        claimed: new WeakSet(),
        spared: new WeakSet(),
    };
    const classes = new Map();
    const active = (0, registry_js_1.registerAll)(home, wiring, classes, [roots].flat(), options);
    const setUp = (0, post_processors_js_1.planPostProcessors)(home, wiring, active);
    let started;
    function named(name) {
        const cell = (0, cell_js_1.standing)(byName[name[0] === "&" ? name.slice(1) : name]);
        return name[0] !== "&" || cell?.factory ? cell : undefined;
    }
    function find(target, ...args) {
        const isClass = typeof target === "function";
        const name = String(isClass ? (args[0] ?? target.name) : target);
        const cell = isClass ? cellOfClass(classes, target, args[0]) : named(name);
        if (!cell)
            throw (0, lookup_js_1.missing)(home, name);
        return isClass ? (0, lookup_js_1.lookupOf)(cell)() : (0, factory_bean_js_1.viewOf)(cell, (0, lookup_js_1.lookupOf)(cell)(...args), name[0] === "&", cell.async);
    }
    function* steps() {
        // A prototype's parameters are checked from the beans that use it without arguments.
        if (!wiring.checked)
            (0, check_js_1.check)(active.filter((cell) => cell.lives !== 1 /* Lives.AsPrototype */ || !cell.wire.parameters || cell.problem));
        for (let pending; (pending = setUp());)
            yield pending;
        yield* (0, warm_up_js_1.warmUp)(active.filter((cell) => !cell.lazy && cell.lives === 0 /* Lives.AsSingleton */));
    }
    async function start() {
        // For a bean that calls start() before this has returned: a stand-in, which follows the promise that replaces it.
        started = (0, errors_js_1.handled)(Promise.resolve().then(() => started));
        try {
            for (const pending of steps()) {
                await pending;
                if (home.closing)
                    throw (0, lookup_js_1.closed)();
            }
            return container;
        }
        catch (error) {
            // The first failure is the one to see. A later close() gives what the destroyers threw.
            await close().catch(() => { });
            throw error;
        }
    }
    const close = () => (home.closing ??= home.lifetime.end(() => {
        home.closed = true;
        for (const cell of active) {
            cell.state = 4 /* State.Destroyed */;
            cell.value = cell.settled = undefined;
        }
    }));
    const container = {
        start: () => (home.closing ? Promise.reject((0, lookup_js_1.closed)()) : (started ??= start())),
        get(target, ...args) {
            const cell = typeof target === "string" && byName[target];
            if (!cell || cell.factory)
                return find(target, ...args);
            return cell.state === 2 /* State.Ready */ ? cell.value : (0, lookup_js_1.lookupOf)(cell)(...args);
        },
        has: (name) => !!named(name),
        close,
        [Symbol.asyncDispose]: close,
    };
    // A bean may give the container itself, which must not wait for its own closing.
    home.claimed.add(container);
    return container;
}
