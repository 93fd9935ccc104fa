import { Bean, Configuration } from "beanwire";
export class Mailer {
    name = "mailer";
}
export class Pool {
    name = "pool";
}
export class Queue {
    name = "queue";
}
export const isEnabled = () => true;
export class Parts {
    a() { return { name: "clock" }; }
    b() { return new Mailer(); }
    pool() { return new Pool(); }
    c() { return new Queue(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Parts",
            beans: [
                "a",
                "b",
                "pool",
                "c"
            ],
            makes: () => ({ b: [Mailer], pool: [Pool], c: [Queue] }),
            signatures: () => [["constructor"], ["a", "gives Clock"], ["b", "gives Mailer"], ["pool", "gives Pool"], ["c", "gives Queue"]]
        };
    }
}
