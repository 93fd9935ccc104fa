// None of these draws a warning.
export class Metrics {
    count() { }
}
export class Options {
    retries = 3;
}
export class Repository {
    metrics;
    options;
    constructor(metrics, options) {
        this.metrics = metrics;
        this.options = options;
    }
}
export class Transport {
}
export class Value {
    constructor() { }
}
export class Money extends Value {
    static zero() {
        return new Money();
    }
}
export * as errors from "./errors.js";
export var dto;
(function (dto) {
    class Signup {
        email;
    }
    dto.Signup = Signup;
})(dto || (dto = {}));
