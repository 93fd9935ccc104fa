// One function makes all these classes, so only the constants and the files that hold them tell them apart.
import { Bean, Configuration, createContainer, Import, Scan } from "beanwire";
import { Kit, type Part } from "kit";

@Configuration
@Import(Kit)
@Scan("./parts")
class App {
  @Bean words(parts: Part[]) {
    return parts.map(({ word }) => word).sort();
  }
}

console.log(createContainer(App).get(App, "words").join("\n"));
