import { Components, Configuration } from "beanwire";
import { Parser } from "parser";
import Relay from "./relay.js";

@Configuration
@Components(Parser, Relay)
export class RelayConfig {}
