import { Bean, Conditional, Configuration, createContainer, Import, Profile } from "beanwire";

class Pool {
  constructor(readonly url: string) {}
}

function dataSource(name: string, isWanted = true) {
  @Configuration
  @Conditional(() => isWanted)
  class DataSource {
    @Bean pool(host: string) {
      return new Pool(`${host}/${name}`);
    }
  }
  return DataSource;
}

@Configuration
class App {
  @Bean host() {
    return "db";
  }
}

// Their conditions read alike, and only one holds.
const Main = dataSource("main", false);
const Replica = dataSource("replica");
const Same = Replica;
console.log(createContainer([App, Main, Replica, Same]).get(Pool).url);

@Configuration
@Profile("test")
@Import(dataSource("test"))
class Test {}
@Configuration
@Profile("!test")
@Import(dataSource("live"))
class Live {}
console.log(createContainer([App, Test, Live], { profiles: [] }).get(Pool).url);

// A function that keeps its class gives the same one twice.
function declareClock() {
  @Configuration
  class Clock {
    @Bean now() {
      return 7;
    }
  }
  return Clock;
}
let kept: ReturnType<typeof declareClock> | undefined;
const clock = () => (kept ??= declareClock());
console.log(createContainer([clock(), clock()]).get("now"));
