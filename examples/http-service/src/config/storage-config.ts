import { autowire, Bean, Configuration, Profile, Scope } from "beanwire";
import { NoteStore } from "../store.js";
import { Transaction } from "../transaction.js";

@Configuration
export class StorageConfig {
  @Bean({ init: "migrate" })
  @Profile("dev")
  memoryStore(): NoteStore {
    return autowire(NoteStore, { file: ":memory:" });
  }

  @Bean({ init: "migrate" })
  @Profile("prod")
  fileStore(databaseFile: string): NoteStore {
    return autowire(NoteStore, { file: databaseFile });
  }

  @Bean
  @Scope("request", { proxy: true })
  transaction(): Transaction {
    return autowire(Transaction);
  }
}
