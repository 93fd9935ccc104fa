import { Bean, Configuration } from "beanwire";
export const FIRST = 1;
export class Pool {
    name = "pool";
}
export class Parts {
    a() { return { name: "clock" }; }
    b() { return new Pool(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Parts",
            beans: [
                "a",
                "b"
            ],
            makes: () => ({ b: [Pool] }),
            signatures: () => [["constructor"], ["a", "gives Clock"], ["b", "gives Pool"]]
        };
    }
}
