import { Components, Configuration, createContainer } from "beanwire";

abstract class Base {}
class Plain {}
class Hidden {
  private constructor() {}
}
@Configuration
class Other {}
let chosen = Plain;
const all: (typeof Plain)[] = [Plain].filter(Boolean);

@Configuration
@Components(
  Base, // error: invalid-component
  Hidden, // error: invalid-component
  Other, // error: invalid-component
  chosen, // error: invalid-component
  all, // error: invalid-component
  new Plain(), // error: invalid-component
  class {}, // error: invalid-component
)
class AppConfig {}

@Components(Plain) // error: invalid-bean
class Unmarked {}

createContainer(AppConfig);
