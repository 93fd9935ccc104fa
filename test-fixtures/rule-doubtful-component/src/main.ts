import { Bean, Components, Configuration, createContainer } from "beanwire";
import * as barrel from "./barrel.js";
import * as errors from "./errors.js";
import * as jobs from "./jobs.js";
import * as mail from "./mail.js";
import * as plugins from "./plugins.js";
import * as quiet from "./quiet.js";
import * as users from "./users.js";

@Configuration
@Components(errors) // warning: doubtful-component
@Components(mail) // warning: doubtful-component
@Components(users) // warning: doubtful-component
@Components(plugins) // warning: doubtful-component
@Components(jobs) // warning: doubtful-component
class Doubtful {
  @Bean smtp() {
    return new mail.Mailer("smtp.test");
  }
}

@Configuration
@Components(barrel) // warning: doubtful-component
class Nested {}

const traced = <Value>(value: Value) => value;

@Configuration
@Components(quiet, barrel, barrel.mail, mail.Mailer, users, users.User)
class Meant {
  @Bean smtp() {
    return new mail.Mailer("smtp.test");
  }
  @Bean tracedRepository(repository: quiet.Repository): quiet.Repository {
    return traced(repository);
  }
  @Bean({ override: true }) transport() {
    return new quiet.Transport();
  }
}

// The results stay as they were.
const doubtful = createContainer(Doubtful);
console.log(doubtful.has("accessDenied"), doubtful.has("mailer"), doubtful.has("cleanup"));
console.log(doubtful.get(users.Greeter).current?.isAdmin(), doubtful.get(plugins.Host).plugins.length);
console.log(createContainer(Nested).has("mailer"), createContainer(Meant).has("mailer"));
