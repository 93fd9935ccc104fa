import { Bean, Conditional, Configuration, createContainer, DependsOn, Import, Profile, Scope } from "beanwire";
import { startRight } from "./right.js";

class Vault { secret = "" }
class Inbox { mails = 0 }
class Job { id = 1 }

@Configuration @Profile("cloud")
class CloudConfig {
  constructor(vault: Vault) {} // warning: missing-under-profile
  @Bean bucket(bucketName: string) { return [bucketName]; } // warning: missing-under-profile
}

@Configuration @Import(CloudConfig)
class AppConfig {
  @Bean @Profile("prod") mailer(vault: Vault) { return [vault]; } // warning: missing-under-profile
  @Bean @Conditional(() => false) debug(vault: Vault) { return [vault]; } // warning: missing-under-profile
  @Bean @Profile("prod") @DependsOn("migration") reports() { return []; } // warning: missing-under-profile
  @Bean migrations() { return []; }

  @Bean @Profile("!prod") inbox() { return new Inbox(); }
  @Bean @Profile("prod & eu") digest(inbox: Inbox) { return [inbox]; } // warning: missing-under-profile

  @Bean @Profile("prod") @Scope("prototype") job(vault: Vault) { return new Job(); } // warning: missing-under-profile
  @Bean @Profile("prod") schedule(job: Job) { return [job]; }
}

async function main() {
  for (const profiles of [["dev"], ["prod"]]) {
    const wrong = await createContainer(AppConfig, { profiles }).start().then(() => "starts", (error) => error.code);
    console.log(profiles[0], wrong, await startRight(profiles).then(() => "starts"));
  }
}
main();
