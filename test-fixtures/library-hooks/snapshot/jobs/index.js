import { Bean, Configuration, Scope } from "beanwire";
class Worker {
    name;
    onJob;
    constructor(name, onJob) {
        this.name = name;
        this.onJob = onJob;
    }
    start() {
        console.log(`${this.name} starts`);
    }
    stop() {
        console.log(`${this.name} stops`);
    }
}
class Transaction {
    close({ failed }) {
        console.log(failed ? "rollback" : "commit");
    }
}
export class JobsConfig {
    /** The declarations show only a `Queue`. */
    queue(container) {
        return new Worker("queue", () => container.get("&&Handler#1811d20f68").run());
    }
    replaced() {
        return new Worker("replaced");
    }
    reaper() {
        return new Worker("reaper");
    }
    clock() {
        return this["@beans"].reaper() && "clock";
    }
    transaction() {
        return new Transaction();
    }
    audit() {
        return 1;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "JobsConfig",
            beans: [
                "queue",
                "replaced",
                { method: "reaper", private: true },
                { ...{ start: (name) => console.log(`${name} ticks`) }, method: "clock" },
                { method: "transaction", scope: "job" },
                { ...{ destroy: (_, outcome) => console.log(`audit: ${outcome.error}`) }, method: "audit", scope: "job" }
            ],
            makes: () => ({ queue: [Worker], replaced: [Worker], transaction: [Transaction] }),
            signatures: () => [["constructor"], ["queue", "gives Queue", "Lifecycle", "container: Container"], ["replaced", "gives Queue", "Lifecycle"], ["reaper", "gives a private bean", "Lifecycle"], ["clock", "gives string"], ["transaction", "gives object in scope job"], ["audit", "gives number in scope job"]]
        };
    }
}
