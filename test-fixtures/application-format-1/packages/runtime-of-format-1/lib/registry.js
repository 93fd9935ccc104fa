"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.checkFormat = checkFormat;
exports.registerAll = registerAll;
const cell_js_1 = require("./cell.js");
const errors_js_1 = require("./errors.js");
const format_js_1 = require("./format.js");
const managed_instance_js_1 = require("./managed-instance.js");
const post_order_js_1 = require("./post-order.js");
/** Throws unless this release can read what the compiler wrote. */
function checkFormat(compiled, what) {
    if (!compiled)
        throw (0, errors_js_1.notTransformed)(what);
    if (compiled.format > format_js_1.FORMAT)
        throw new errors_js_1.BeanError("incompatible-format", `${what} needs a newer beanwire.`);
}
function addCell(home, wiring, key, kind, entry, body, lazy, owner) {
    const wire = wiring.beans[key] ?? {};
    const cell = {
        state: 0 /* State.Empty */,
        value: undefined,
        home,
        kind,
        name: entry.name ?? entry.method,
        lives: entry.scope === "prototype" ? 1 /* Lives.AsPrototype */ : entry.scope ? 2 /* Lives.InContext */ : 0 /* Lives.AsSingleton */,
        entry,
        wire,
        body,
        owner,
        lazy,
        async: wire.async,
        factory: wire.factory,
        rank: 0,
        // Set here, so that all cells have one shape and reading them stays fast.
        settled: undefined,
        heir: undefined,
        problem: undefined,
        needs: undefined,
        lookup: undefined,
    };
    home.byKey.set(key, cell);
    return cell;
}
/** Reads a class's definition and those of its bases, and makes a cell for each bean. */
function register(home, wiring, type) {
    const definitions = [];
    for (let base = type; base; base = Object.getPrototypeOf(base)) {
        if (Object.hasOwn(base, format_js_1.DEFINITION))
            definitions.push(base[format_js_1.DEFINITION]());
    }
    const [own] = definitions;
    for (const definition of [own, ...definitions])
        checkFormat(definition, type?.name);
    let label = own.name;
    while (home.byKey.has((0, format_js_1.configurationKey)(label)))
        label += "~";
    const beans = [];
    const instantiate = (...args) => (0, managed_instance_js_1.construct)(type, beans, args);
    const cell = addCell(home, wiring, (0, format_js_1.configurationKey)(label), 1 /* Kind.Configuration */, { ...own, method: label, private: true }, instantiate, own.lazy);
    let lazy;
    for (const definition of definitions) {
        lazy ??= definition.lazy;
        definition.beans.forEach((item) => {
            const entry = typeof item === "string" ? { method: item } : item;
            const key = (0, format_js_1.beanKey)(label, entry.method, entry.static);
            if (home.byKey.has(key))
                return;
            const body = entry.body ?? (entry.static ? type : type.prototype)[entry.method];
            beans.push(addCell(home, wiring, key, 0 /* Kind.Bean */, entry, entry.static ? body.bind(type) : body, entry.lazy ?? lazy, entry.static ? undefined : cell));
        });
    }
    return { cell, beans, imports: definitions.flatMap((each) => (each.imports ?? [])) };
}
function passes(cell, profiles) {
    const { profile, conditions } = cell.entry;
    try {
        return ((!profile || profile((name) => (profiles.length ? profiles : ["default"]).includes(name))) &&
            (!conditions || conditions.every((test) => test({ profiles }))));
    }
    catch (error) {
        throw (0, errors_js_1.failure)(error, cell);
    }
}
function replace(cell, heir) {
    cell.heir = heir;
    heir.async ||= cell.async;
    heir.factory ||= cell.factory;
    heir.rank = cell.rank || heir.rank;
}
function claimNames(cell) {
    if (cell.entry.private)
        return;
    [cell.name, ...(cell.entry.aliases ?? [])].forEach((name) => {
        const other = (0, cell_js_1.standing)(cell.home.byName[name]);
        if (other && other !== cell) {
            if (cell.entry.override)
                replace(other, cell);
            else
                cell.problem = (0, cell_js_1.errorAt)(cell, "duplicate-bean", `Two beans are named '${name}'. Override one.`);
        }
        cell.home.byName[name] = cell;
    });
}
/** Fills `home` with the beans of `roots`, and `classes` with their classes. Gives the active cells in registration order. */
function registerAll(home, wiring, classes, roots, options) {
    // A lone string would match profiles by its substrings.
    const profiles = [options?.profiles ?? []].flat();
    // Classes whose conditions fail are read too, so that labels are the same as the compiler's.
    const registrationOf = (type) => classes.get(type) ?? classes.set(type, register(home, wiring, type)).get(type);
    Array.from((0, post_order_js_1.postOrder)(roots, (type) => registrationOf(type).imports));
    // A library has changed since the call was compiled. A new bean can still run, unless it has parameters.
    if (home.byKey.size !== wiring.size) {
        for (const cell of home.byKey.values()) {
            if (cell.body.length && !cell.wire.parameters)
                cell.problem = (0, cell_js_1.errorAt)(cell, "missing-bean", "Rebuild the createContainer call.");
        }
    }
    const active = [];
    const overrides = [];
    const activate = (cell) => {
        cell.rank = active.push(cell);
        if (cell.entry.override)
            overrides.push(cell);
        else
            claimNames(cell);
    };
    const passed = new Set();
    const importsOf = (each) => passes(each.cell, profiles) && passed.add(each) ? each.imports.map(registrationOf) : [];
    for (const each of (0, post_order_js_1.postOrder)(roots.map(registrationOf), importsOf)) {
        if (passed.has(each))
            [each.cell, ...each.beans.filter((bean) => passes(bean, profiles))].forEach(activate);
    }
    for (const [method, value] of Object.entries(options?.beans ?? {})) {
        const cell = addCell(home, wiring, (0, format_js_1.givenKey)(method), 2 /* Kind.Given */, { method, override: true }, () => value);
        // In place of an async bean, a plain value is there for parameters at once.
        if (value instanceof Promise)
            (0, errors_js_1.handled)(value);
        else
            cell.settled = [value];
        home.claimed.add(Object(value));
        activate(cell);
    }
    overrides.forEach(claimNames);
    // A replacement also answers for the types of the inactive beans of its name.
    for (const cell of home.byKey.values())
        if (!cell.rank && (0, cell_js_1.called)(cell)?.entry.override)
            replace(cell, (0, cell_js_1.called)(cell));
    return active.filter((cell) => !cell.heir).sort(cell_js_1.byRank);
}
