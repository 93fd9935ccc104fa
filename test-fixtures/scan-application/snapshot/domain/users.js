export class User {
    name = "nobody";
}
export class UserNotFound extends Error {
    id;
    constructor(id) {
        super(id);
        this.id = id;
    }
}
export class Unneeded {
    absent;
    constructor(absent) {
        this.absent = absent;
    }
}
export class Signup {
    database;
    mailer;
    seed;
    current;
    constructor(database, mailer, seed, current) {
        this.database = database;
        this.mailer = mailer;
        this.seed = seed;
        this.current = current;
    }
    run() {
        return `${this.database.url} ${this.mailer.send()}`;
    }
}
