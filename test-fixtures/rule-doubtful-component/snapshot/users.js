export class User {
    name;
    isAdmin() {
        return true;
    }
}
export class Greeter {
    current;
    constructor(current) {
        this.current = current;
    }
}
