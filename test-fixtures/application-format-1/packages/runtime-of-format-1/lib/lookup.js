"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.missing = exports.closed = void 0;
exports.find = find;
exports.lookupOf = lookupOf;
const cell_js_1 = require("./cell.js");
const check_js_1 = require("./check.js");
const creation_js_1 = require("./creation.js");
const errors_js_1 = require("./errors.js");
const scoped_proxy_js_1 = require("./scoped-proxy.js");
const closed = (...path) => new errors_js_1.BeanError("closed", "The container is closed.", path);
exports.closed = closed;
const missing = (home, name) => home.closed
    ? (0, exports.closed)(name)
    : (0, cell_js_1.errorAt)({ name }, "missing-bean", `No active bean fits '${name}'. Check profiles and 'beans'.`);
exports.missing = missing;
function findInScope(cell, args) {
    const { home, lives } = cell;
    if (home.closed)
        throw (0, exports.closed)(cell.name);
    home.setUp?.(cell);
    if (lives === 1 /* Lives.AsPrototype */)
        return (0, creation_js_1.create)(cell, args, cell);
    let slot = cell;
    let context;
    if (lives === 2 /* Lives.InContext */) {
        context = (0, check_js_1.scopeOf)(cell).current();
        if (!context?.slots)
            throw (0, check_js_1.inactive)(cell);
        slot = context.slots.get(cell);
        if (!slot)
            context.slots.set(cell, (slot = { state: 0 /* State.Empty */, value: undefined }));
    }
    if (slot.state === 4 /* State.Destroyed */)
        throw home.closing ? (0, exports.closed)(cell.name) : (0, check_js_1.inactive)(cell);
    if (slot.state !== 2 /* State.Ready */) {
        slot.value = (0, creation_js_1.create)(cell, args.some((each) => each == null) ? [] : args, slot, context);
        slot.state = 2 /* State.Ready */;
    }
    return slot.value;
}
/** What a call to an active bean's method gives. */
function find(cell, ...args) {
    if (cell.state === 2 /* State.Ready */)
        return cell.value;
    if (!cell.entry.proxy || cell.home.closed)
        return findInScope(cell, args);
    return (cell.value ??= (0, scoped_proxy_js_1.forwardingProxy)(cell, () => findInScope(cell, [])));
}
// Each kind of lookup is a small function of its own with its cell as a constant.
// So the optimiser can turn a call into a field read, or for a prototype into a call of the body.
const LOOKUP_MAKERS = [
    (cell) => (...args) => cell.state === 2 /* State.Ready */ ? cell.value : find(cell, ...args),
    (cell, body, owner) => (...args) => {
        if (cell.state !== 3 /* State.Plain */)
            return find(cell, ...args);
        cell.state = 1 /* State.Creating */;
        try {
            const bean = body.call(owner.value, ...args);
            cell.state = 3 /* State.Plain */;
            return bean;
        }
        catch (error) {
            cell.state = 3 /* State.Plain */;
            throw (0, errors_js_1.failure)(error, cell);
        }
    },
    (cell) => (...args) => find(cell, ...args),
];
/** The function that stands for a bean's method. */
function lookupOf(declared) {
    const cell = (0, cell_js_1.called)(declared);
    if (cell)
        return (cell.lookup ??= LOOKUP_MAKERS[cell.lives](cell, cell.body, cell.owner));
    return () => {
        throw (0, exports.missing)(declared.home, declared.name);
    };
}
