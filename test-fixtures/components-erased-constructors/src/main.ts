import { Components, Configuration, createContainer } from "beanwire";

interface Type<Instance> {
  new (...args: any[]): Instance;
}
class Db {
  id = "db";
}
interface Finder {
  find(): string;
}

function finderOf(table: string): Type<Finder> {
  class Base implements Finder {
    constructor(private readonly db: Db) {}
    find() {
      return `${this.db.id}.${table}`;
    }
  }
  return Base;
}

const shouting = (Base: Type<Finder>): Type<Finder> =>
  class extends Base {
    constructor(...args: any[]) {
      super(...args);
    }
    find() {
      return super.find().toUpperCase();
    }
  };

class Plain {
  constructor(readonly db: Db) {}
  find() {
    return `${this.db.id}.plain`;
  }
}

class Invoices extends finderOf("invoices") {}
class Orders extends shouting(finderOf("orders")) {}
class Loud extends shouting(Plain) {}
const Users = finderOf("users");
const Teams = finderOf("teams");

const bases: Type<Finder>[] = [class { find = () => "unknown"; }];
class Unknown extends bases[0] {}

class Report {
  constructor(readonly all: Finder[]) {}
}

@Configuration
@Components(Db, Invoices, Orders, Loud, Users, Teams, Report)
@Components(Unknown) // warning: doubtful-component
class App {}

for (const finder of createContainer(App).get(Report).all) console.log(finder.find());
