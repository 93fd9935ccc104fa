var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
var __metadata = (this && this.__metadata) || function (k, v) {
    if (typeof Reflect === "object" && typeof Reflect.metadata === "function") return Reflect.metadata(k, v);
};
var __param = (this && this.__param) || function (paramIndex, decorator) {
    return function (target, key) { decorator(target, key, paramIndex); }
};
import * as di from "beanwire";
/** The user's own, under our names. */
function Bean(_target, name, descriptor) {
    const method = descriptor.value;
    descriptor.value = function (...args) {
        console.log("running", name);
        return `<${method.apply(this, args)}>`;
    };
}
function Configuration(type) {
    return class extends type {
        stamp = "stamped";
    };
}
function Marked(_target, name, index) {
    console.log("parameter", index, "of", name);
}
class Clock {
    now = 12;
}
class Clocks {
    clock() { return new Clock(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Clocks",
            beans: [
                "clock"
            ],
            makes: () => ({ clock: [Clock] })
        };
    }
}
let AppConfig = class AppConfig {
    own;
    constructor(own) {
        this.own = own;
    }
    above(clock) { return `above:${clock.now}`; }
    below() { return `below:${this.own.now} ${this["@beans"].above(null)}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [Clocks],
            beans: [
                "above",
                "below"
            ]
        };
    }
};
__decorate([
    Bean,
    __param(0, Marked),
    __metadata("design:type", Function),
    __metadata("design:paramtypes", [Clock]),
    __metadata("design:returntype", void 0)
], AppConfig.prototype, "above", null);
__decorate([
    Bean,
    __metadata("design:type", Function),
    __metadata("design:paramtypes", []),
    __metadata("design:returntype", void 0)
], AppConfig.prototype, "below", null);
AppConfig = __decorate([
    Configuration,
    __param(0, Marked),
    __metadata("design:paramtypes", [Clock])
], AppConfig);
async function main() {
    const config = (await di.createContainer(AppConfig, {}, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "new AppConfig": { parameters: ["Clocks.clock"] },
            "AppConfig.above": { parameters: ["Clocks.clock"] }
        }
    }).start()).get(AppConfig);
    console.log(config.below(), config.stamp);
}
main();
