import { Parser } from "parser";
import Relay from "./relay.js";
export declare class RelayConfig {
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"RelayConfig","options":{},"beans":[],"members":[],"components":["parser","relay"],"signatures":[["constructor"],["component parser"],["component relay"]]}'
    ];
    protected static readonly "@beanwire components": unknown | [
        typeof Parser,
        typeof Relay
    ];
}
