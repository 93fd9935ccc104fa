import { type Container } from "beanwire";
export interface Queue {
    readonly name: string;
}
export interface Handler {
    run(): void;
}
export declare class JobsConfig {
    /** The declarations show only a `Queue`. */
    queue(container: Container): Queue;
    replaced(): Queue;
    private reaper;
    clock(): string;
    transaction(): object;
    audit(): number;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"JobsConfig","options":{},"beans":[{"method":"queue","options":{},"nature":{"lifecycle":true},"constructs":[["Worker","index"]]},{"method":"replaced","options":{},"nature":{"lifecycle":true},"constructs":[["Worker","index"]]},{"method":"reaper","private":true,"options":{},"nature":{"lifecycle":true},"constructs":[["Worker","index"]]},{"method":"clock","options":{"start":true}},{"method":"transaction","options":{"scope":"job"},"nature":{"outcome":"close"},"constructs":[["Transaction","index"]]},{"method":"audit","options":{"destroy":true,"destroyTakesOutcome":true,"scope":"job"}}],"members":[{"name":"clock","uses":[{"member":"reaper","call":"bare"}]}],"signatures":[["constructor"],["queue","gives Queue","Lifecycle","container: Container"],["replaced","gives Queue","Lifecycle"],["reaper","gives a private bean","Lifecycle"],["clock","gives string"],["transaction","gives object in scope job"],["audit","gives number in scope job"]]}'
    ];
}
export interface beanwire_lookups_9fd32ad64b {
    "&&Handler#1811d20f68": Handler;
}
