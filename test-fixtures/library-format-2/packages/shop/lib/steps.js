"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Ship = exports.Pay = exports.Step = void 0;
class Step {
}
exports.Step = Step;
class Pay extends Step {
    label = "pay";
}
exports.Pay = Pay;
class Ship extends Step {
    label = "ship";
}
exports.Ship = Ship;
