import { autowire, Bean, Configuration, createContainer, Scope, ScopeContext } from "beanwire";

class Database<Tables = unknown> {
  constructor(readonly connection = { isOpen: true }) {}
  withSchema<Other = Tables>(name: string) { return new Database<Other>(this.connection); }
  begin() { return new Transaction(); }
  close() { this.connection.isOpen = false; }
}
class Transaction {
  close() { console.log("the transaction closes"); }
}
const connect = (like: { isOpen: boolean }) => new Database({ ...like });
const begin = (db: Database) => db.begin();
class Logger {
  child() { return new Logger(); }
}

@Configuration
abstract class BaseConfig {
  @Bean db() { return new Database(); }
  @Bean @Scope("request") replaced() { return this.db().withSchema("a"); }
}

@Configuration
class AppConfig extends BaseConfig {
  override replaced() { return new Database(); }

  @Bean({ destroy: false }) @Scope("request") spared() { return this.db().withSchema("a"); }
  @Bean({ destroy: "close" }) @Scope("tenant") named() { return this.db().withSchema("a"); }
  @Bean @Scope("request") ofAnotherClass(db: Database) { return db.begin(); }
  @Bean @Scope("request") theSameObject(db: Database) { return db; }
  @Bean @Scope("request") ofItsOwn(db: Database) {
    const viewOf = () => { return db.withSchema("a"); };
    viewOf();
    return new Database();
  }
  @Bean @Scope("request") shadowed(db: Database) {
    { const db = new Database(); return db.withSchema("a"); }
  }
  @Bean @Scope("request") inlineCopy() { return autowire((db: Database) => new Database({ ...db.connection })); }
  @Bean @Scope("request") inlineSame() { return autowire((db: Database) => db); }
  @Bean @Scope("request") factoryOfAnotherClass() { return autowire(begin); }
  @Bean @Scope("request") fromSettings(db: Database) { return connect(db.connection); }
  @Bean @Scope("request") assignedAfterwards(db: Database) { let each = new Database(); const own = each; each = db.withSchema("a"); return own; }
  @Bean @Scope("request") ofTheSameScope(ofItsOwn: Database) { return ofItsOwn.withSchema("a"); }
  @Bean @Scope("prototype") fresh() { return new Database(); }
  @Bean @Scope("request") ofAPrototype() { return this.fresh().withSchema("a"); }
  @Bean singletonView() { return this.db().withSchema("a"); }
  @Bean @Scope("prototype") prototypeView() { return this.db().withSchema("a"); }
  @Bean root() { return new Logger(); }
  @Bean @Scope("request") withNoDestroyer() { return this.root().child(); }
}

const context = new ScopeContext();
const scope = { current: () => context };
const app = createContainer(AppConfig, { scopes: { request: scope, tenant: scope } });
for (const name of ["replaced", "spared", "ofAnotherClass", "theSameObject", "shadowed", "ofTheSameScope", "ofAPrototype", "inlineCopy", "inlineSame", "factoryOfAnotherClass", "fromSettings", "assignedAfterwards"]) app.get(name);
context.close().then(() => console.log("the singleton is open:", app.get(AppConfig, "db").connection.isOpen));
