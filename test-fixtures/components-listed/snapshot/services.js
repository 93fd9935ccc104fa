export class FixedClock {
    now() {
        return 7;
    }
}
export class UserService {
    clock;
    greeting;
    constructor(clock, greeting) {
        this.clock = clock;
        this.greeting = greeting;
    }
    close() {
        console.log("users close");
    }
}
export class OrderService {
    users;
    constructor(users) {
        this.users = users;
    }
    close() {
        console.log("orders close");
    }
}
export class Mailer {
}
export class Pager {
}
export const SENDERS = [Mailer, Pager];
