import { Bean, Configuration, createContainer } from "beanwire";
class SqlClientDao {
    find() { return "row"; }
}
class ClientService {
    dao;
    constructor(dao) {
        this.dao = dao;
    }
}
class AppConfig {
    clientService1() { return new ClientService(this["@beans"].clientDao()); }
    clientService2() { return new ClientService(this["@beans"].clientDao()); }
    clientDao() { return new SqlClientDao(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "clientService1",
                "clientService2",
                "clientDao"
            ],
            makes: () => ({ "clientService1": [ClientService], "clientService2": [ClientService], clientDao: [SqlClientDao] })
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, { format: 3, size: 4, checked: true, beans: {} }).start();
    console.log("one DAO:", app.get(AppConfig, "clientService1").dao === app.get(AppConfig, "clientService2").dao);
    console.log("two services:", app.get(AppConfig, "clientService1") !== app.get(AppConfig, "clientService2"));
}
main();
