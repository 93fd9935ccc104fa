import { Components, Configuration, Scan } from "beanwire";
import { named } from "./named.js";

export * from "./named.js";

const First = named("first");
const Second = named("second");

@Configuration
@Scan("./parts")
@Components(First, Second)
export class Kit {}
