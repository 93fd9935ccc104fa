"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.byRank = exports.called = exports.standing = exports.errorAt = void 0;
const errors_js_1 = require("./errors.js");
const errorAt = (cell, code, detail) => new errors_js_1.BeanError(code, detail, [cell.name]);
exports.errorAt = errorAt;
/** The bean that stands in a cell's place after all replacements, if an active one does. */
const standing = (cell) => cell?.heir ? (0, exports.standing)(cell.heir) : cell?.rank ? cell : undefined;
exports.standing = standing;
/** The bean that a call to a cell's method gives: methods under different conditions may share a name. */
const called = (cell) => (0, exports.standing)(cell) ?? (cell && !cell.entry.private ? (0, exports.standing)(cell.home.byName[cell.name]) : undefined);
exports.called = called;
const byRank = (a, b) => a.rank - b.rank;
exports.byRank = byRank;
