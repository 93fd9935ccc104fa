import { Bean, Configuration, Scan } from "beanwire";
import { Users } from "./domain/users.js";

declare const folder: string;
export abstract class Job {}

@Configuration
@Scan("./domian") // error: invalid-component
@Scan("@/infra") // error: invalid-component
@Scan("./domain", "!./domain/legacy") // error: invalid-component
@Scan("./checks") // error: invalid-component
@Scan("/src/domain") // error: invalid-component
@Scan("") // error: invalid-component
@Scan(folder) // error: invalid-component
@Scan(Users) // error: invalid-component
@Scan({ Users }) // error: invalid-component
@Scan("./backup") // warning: doubtful-component
export class Mistaken {
  @Bean @Scan("./domain") misplaced() {} // error: invalid-bean
}

@Configuration
@Scan("!./domain") // error: invalid-component
export class OnlyExcluding {}

@Scan("./domain") // error: invalid-bean
export class Unmarked {}
