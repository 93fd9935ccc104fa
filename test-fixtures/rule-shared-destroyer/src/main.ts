import { autowire, Bean, Configuration, createContainer, Import, Profile, type Provider, Scope, ScopeContext } from "beanwire";

class Database<Tables = unknown> {
  constructor(readonly connection = { isOpen: true }) {}
  withSchema<Other = Tables>(name: string) { return new Database<Other>(this.connection); }
  begin() { return new Transaction(); }
  close() { this.connection.isOpen = false; }
}
class Transaction {
  close() { console.log("the transaction closes"); }
}
function viewOf(db: Database) { return db.withSchema("a"); }

@Configuration
class DataConfig {
  @Bean db() { return new Database(); }
  @Bean async remote() { return new Database(); }
  @Bean @Scope("request") byCall() { return this.db().withSchema("a"); } // warning: shared-destroyer
  @Bean @Scope("request") async awaited() { return (await this.remote()).withSchema("a"); } // warning: shared-destroyer
  @Bean @Scope("tenant") tenantDb() { return new Database(); }
}

@Configuration
@Import(DataConfig)
class AppConfig {
  constructor(private readonly db: Database, private readonly data: DataConfig) {}

  @Bean @Scope("request") byParameter(db: Database) { return db.withSchema("a"); } // warning: shared-destroyer
  @Bean @Scope("request") byProvider(db: Provider<Database>) { return db().withSchema("a"); } // warning: shared-destroyer
  @Bean @Scope("request") byField() { return this.db.withSchema("a"); } // warning: shared-destroyer
  @Bean @Scope("request") byConfiguration() { return this.data.db().withSchema("a"); } // warning: shared-destroyer
  @Bean @Scope("request") ofTenant(tenantDb: Database) { return tenantDb.withSchema("a"); } // warning: shared-destroyer
  @Bean @Scope("request") retyped(db: Database) { return db.withSchema("a").withSchema<{ id: 1 }>("b"); } // warning: shared-destroyer
  @Bean @Scope("request") inline() { return autowire((db: Database) => db.withSchema("a")); } // warning: shared-destroyer
  @Bean @Scope("request") afterOthers(data: DataConfig) { autowire((data: DataConfig) => data); return autowire(function (name: string, db: Database) { return db.withSchema(name); }, { name: "a" }); } // warning: shared-destroyer
  @Bean @Scope("request") given(db: Database) { return autowire((from: Database) => from.withSchema("a"), { from: db }); } // warning: shared-destroyer
  @Bean @Scope("request") captured(db: Database) { return autowire(() => db.withSchema("a")); } // warning: shared-destroyer
  @Bean @Scope("request") byFactory() { return autowire(viewOf); } // warning: shared-destroyer
  @Bean @Scope("request") byHelper() { return viewOf(this.data.db()); } // warning: shared-destroyer
  @Bean @Scope("request") reassigned(db: Database) { let view = db; if (profiles) view = view.withSchema("a"); return view; } // warning: shared-destroyer
  @Bean @Scope("request") assignedLater(db: Database) { let view: Database | undefined; view ??= db.withSchema("a"); return view; } // warning: shared-destroyer
  @Bean @Scope("request") inALoop(db: Database) { ["a", "b"].forEach((name) => { db = db.withSchema(name); }); return db; } // warning: shared-destroyer
  @Bean @Scope("request", { proxy: true }) @Profile("!test") sometimes(db: Database) { // warning: shared-destroyer
    if (!db.connection.isOpen) return new Database();
    const view = db.withSchema("a");
    return view;
  }
}

const context = new ScopeContext();
const scope = { current: () => context };
const profiles: string[] = [];
const app = createContainer(AppConfig, { profiles, scopes: { request: scope, tenant: scope } });
app.get("byCall");
context.close().then(() => console.log("the singleton is open:", app.get(DataConfig, "db").connection.isOpen));
