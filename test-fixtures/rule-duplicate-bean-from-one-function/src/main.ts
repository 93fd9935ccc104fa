import { Bean, Configuration, createContainer } from "beanwire";

function dataSource(url: string) {
  @Configuration
  class DataSource {
    @Bean pool() { return { url }; } // error: duplicate-bean
  }
  return DataSource;
}
const replicaOf = (url: string) => dataSource(`${url}-replica`);

const Main = dataSource("main");
createContainer([Main, replicaOf("main")]);
