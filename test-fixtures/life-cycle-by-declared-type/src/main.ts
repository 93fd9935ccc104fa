import { Bean, Configuration, createContainer, Scope, ScopeContext } from "beanwire";

class Statement implements Promise<number> {
  readonly [Symbol.toStringTag] = "Statement";
  then(): never { throw new Error("Awaiting a statement runs it."); }
  catch(): never { return this.then(); }
  finally(): never { return this.then(); }
}
class Deletion extends Statement { table = "sessions"; }
interface Dynamic extends Deletion {}
class Task<T> extends Promise<T> {}
interface Cancellable<T> extends Promise<T> { cancel?(): void }

interface Model { new (): { tenant: string } }

const closed: string[] = [];
const closer = (name: string): any => ({ close: () => closed.push(name) });

@Configuration
class AppConfig {
  @Bean statement() { return new Statement(); }
  @Bean deletion(): Dynamic & { isDynamic?: true } { return new Deletion(); }
  @Bean task() { return new Task<number>((resolve) => resolve(1)); }
  @Bean cancellable(): Cancellable<number> & { id?: number } { return Promise.resolve(2); }
  @Bean values(builder: Deletion, task: number, cancellable: number) { return [builder.table, task, cancellable]; }

  @Bean @Scope("request", { proxy: true }) model(): Model { return class { tenant = "acme"; }; }

  @Bean bare(): { close(): void } { return closer("bare"); }
  @Bean optional(): { close(force?: boolean, ...more: string[]): void } { return closer("optional"); }
  @Bean overloaded(): { close(id: number, why: string): void; close(done?: () => void): void } { return closer("overloaded"); }
  @Bean takesVoid(): { close(nothing: void): void } { return closer("takesVoid"); }
  @Bean untyped() { return closer("untyped"); }
  @Bean({ destroy: "close" }) named(): { close(id: number): void } { return closer("named"); }

  @Bean required(): { close(id: number): void } { return closer("required"); } // warning: unclosed-bean
  @Bean property(): { close: (id: number | undefined) => void } { return closer("property"); } // warning: unclosed-bean
  @Bean tuple(): { close(...args: [id: number, why?: string]): void } { return closer("tuple"); } // warning: unclosed-bean
  @Bean everyOverload(): { close(id: number): void; close(name: string, why?: string): void } { return closer("everyOverload"); } // warning: unclosed-bean
  @Bean async promised(): Promise<{ close(id: number): void } | undefined> { return closer("promised"); } // warning: unclosed-bean
  @Bean private hidden(): { close(id: number): void } { return closer("hidden"); } // warning: unclosed-bean
  @Bean machines() { return { shutdown: (id = closed.push("a default"), host: string) => closed.push("machines") }; } // warning: unclosed-bean
}

async function main() {
  const context = new ScopeContext();
  const app = await createContainer(AppConfig, { scopes: { request: { current: () => context } } }).start();
  console.log("only what extends Promise is awaited:", app.get("values"), app.get("statement") instanceof Statement);
  console.log("a proxy of a constructor:", new (app.get(AppConfig, "model"))().tenant);
  await app.close();
  console.log("closed:", closed.reverse().join(" "));
}
main();
