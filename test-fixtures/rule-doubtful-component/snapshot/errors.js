export class AccessDenied extends Error {
    constructor() {
        super("denied");
    }
}
export class TooMany extends RangeError {
    constructor() {
        super("too many");
    }
}
