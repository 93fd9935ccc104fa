import { autowire, Bean, Configuration, createContainer, Scope } from "beanwire";

interface Clock {
  now(): number;
}
class Db {}
class Server {
  constructor(
    readonly db: Db,
    readonly port: number,
    readonly limits: { size?: number } = {},
  ) {}
}
class Timer {
  constructor(
    readonly name: string,
    readonly clock: Clock,
  ) {}
}
class Loop {
  constructor(readonly other: Holder) {}
}
class Holder {
  constructor(readonly loop: Loop) {}
}
@Configuration
class Other {}
const settings: Record<string, number> = {};

autowire(Db); // error: invalid-autowire

@Configuration
class BaseConfig {
  @Bean db() { return autowire(Db); }
  @Bean server() { return autowire(Server, { port: 80 }); }
}

@Configuration
class AppConfig extends BaseConfig {
  field = autowire(Db); // error: invalid-autowire
  helper() { return autowire(Db); } // error: invalid-autowire
  other() { return super.server(); } // error: invalid-autowire // warning: super-call
  @Bean inDefault(size = autowire(() => 1)) { return size; } // error: invalid-autowire
  @Bean misspelt() { return autowire(Server, { port: 1, limit: {} }).port; } // error: invalid-autowire
  @Bean wrongType() { return autowire(Server, { port: "80" }).port; } // error: invalid-autowire
  @Bean wrongInside() { return autowire(Server, { port: 80, limits: { size: 1, depth: 2 } }).port; } // error: invalid-autowire
  @Bean open() { return autowire(Server, settings).port; } // error: invalid-autowire
  @Bean chosen() { return [autowire(settings.a ? Db : Db)]; } // error: invalid-autowire
  @Bean configuration() { return [autowire(Other)]; } // error: invalid-autowire

  // Arguments fill the method's own parameters, and no others.
  @Bean @Scope("prototype") timer(name: string) { return autowire(Timer, { name }); } // error: missing-bean
  @Bean timers() { return [this.timer("one")]; }
  @Bean @Scope("prototype") loop(size: number) { return size ? autowire(Loop) : undefined!; } // error: cycle
  @Bean holder() { return new Holder(this.loop(1)); }
}

createContainer(AppConfig);
