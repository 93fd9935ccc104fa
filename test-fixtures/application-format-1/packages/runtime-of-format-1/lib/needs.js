"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.usedBy = exports.neededNow = exports.needsOf = void 0;
exports.activeAmong = activeAmong;
const cell_js_1 = require("./cell.js");
/** The active beans of some tiers of keys, each once. */
function activeAmong(home, tiers, except) {
    const found = tiers.flatMap((keys) => keys.flatMap((key) => (0, cell_js_1.standing)(home.byKey.get(key)) ?? []).sort(cell_js_1.byRank));
    return [...new Set(found)].filter((cell) => cell !== except);
}
function choose(cell, injection, blamed) {
    const { home } = cell;
    if (typeof injection === "string") {
        const only = (0, cell_js_1.standing)(home.byKey.get(injection));
        if (only)
            return { cells: [only] };
        injection = { name: injection, among: [] };
    }
    const { name, among, all, otherwise, optional } = injection;
    const cells = (all ? [among] : among.map((keys) => [keys]))
        .map((tiers) => activeAmong(home, tiers, cell))
        .find((found) => found.length) ?? [];
    const whole = cells.length || !otherwise ? [] : activeAmong(home, [otherwise], cell);
    if (whole.length)
        return { ...injection, all: undefined, cells: whole };
    if (!all && cells.length > 1) {
        const names = cells.map(({ name }) => name).join(", ");
        blamed.problem ??= (0, cell_js_1.errorAt)(cell, "ambiguous-bean", `${names} all fit '${name}'. Make one @Primary.`);
    }
    if (!all && !cells.length && !optional) {
        blamed.problem ??= (0, cell_js_1.errorAt)(cell, "missing-bean", `No active bean fits '${name}'. Check profiles and 'beans'.`);
    }
    return { ...injection, cells };
}
function decide(cell) {
    const { home, wire, owner } = cell;
    const needs = { first: [], args: [], takes: [], calls: [], later: [], problem: undefined, holds: undefined };
    // A proxy is there at once, whatever its bean needs.
    const add = (list, needed) => needed && (list === needs.later || !needed.entry.proxy) && list.push(needed);
    wire.dependsOn?.forEach((injection) => add(needs.first, choose(cell, injection, cell).cells[0]));
    add(needs.first, owner);
    needs.takes.push(...needs.first);
    wire.parameters?.forEach((injection) => {
        const argument = choose(cell, injection, needs);
        needs.args.push(argument);
        if (!argument.provider)
            argument.cells.forEach((each) => add(argument.promise ? needs.calls : needs.takes, each));
    });
    wire.calls?.forEach((key) => add(needs.calls, (0, cell_js_1.called)(home.byKey.get(key))));
    wire.later?.forEach((key) => add(needs.later, (0, cell_js_1.called)(home.byKey.get(key))));
    return needs;
}
const needsOf = (cell) => (cell.needs ??= decide(cell));
exports.needsOf = needsOf;
const neededNow = (cell) => [...(0, exports.needsOf)(cell).takes, ...(0, exports.needsOf)(cell).calls];
exports.neededNow = neededNow;
/** All that a bean uses, now or later. */
const usedBy = (cell) => [...(0, exports.neededNow)(cell), ...(0, exports.needsOf)(cell).later];
exports.usedBy = usedBy;
