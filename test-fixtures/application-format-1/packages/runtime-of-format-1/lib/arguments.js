"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.valueOf = valueOf;
exports.inject = inject;
const check_js_1 = require("./check.js");
const factory_bean_js_1 = require("./factory-bean.js");
const lookup_js_1 = require("./lookup.js");
/** A bean's settled value. `awaited` queues those of the async beans that are no singletons. */
function valueOf(cell, awaited) {
    if (!cell.async)
        return cell.state === 2 /* State.Ready */ ? cell.value : (0, lookup_js_1.lookupOf)(cell)();
    if (cell.state === 4 /* State.Destroyed */)
        throw (0, lookup_js_1.closed)(cell.name);
    if (cell.lives !== 0 /* Lives.AsSingleton */ && awaited)
        return awaited.shift();
    if (cell.lives === 0 /* Lives.AsSingleton */ && cell.settled)
        return cell.settled[0];
    throw (0, check_js_1.notReady)(cell);
}
function build({ cells, all, optional, promise, factory }, awaited) {
    if (!cells.length && optional)
        return undefined;
    const take = (cell) => (0, factory_bean_js_1.viewOf)(cell, promise ? (0, lookup_js_1.lookupOf)(cell)() : valueOf(cell, awaited), factory, promise && cell.async);
    return all === "map" ? new Map(cells.map((cell) => [cell.name, take(cell)])) : all ? cells.map(take) : take(cells[0]);
}
/** The values for a body's parameters. */
function inject(args, awaited) {
    const values = args.map((argument) => {
        if (!argument.provider)
            return build(argument, awaited);
        return argument.optional === true && !argument.cells.length ? undefined : () => build(argument);
    });
    return args.at(-1).all === "rest" ? values.concat(values.pop()) : values;
}
