import { ListQueuesCommand, SQSClient } from "@aws-sdk/client-sqs";
import { Bean, Configuration, createContainer } from "beanwire";
import { mockSqs } from "../mocks/sqs.js";
import type { Trial } from "../trial.js";

const { host, port, commands, openConnections } = await mockSqs();

@Configuration
class AppConfig {
  // With all of these given, the client has nothing to look up on the machine or the network.
  @Bean /* AWS SDK */ sqs() {
    return new SQSClient({
      endpoint: `http://${host}:${port}`,
      region: "eu-west-1",
      credentials: { accessKeyId: "fake", secretAccessKey: "fake" },
      defaultsMode: "standard",
    });
  }
  @Bean listQueues(client: SQSClient) {
    return () => client.send(new ListQueuesCommand());
  }
}

const app = await createContainer(AppConfig).start();
const { QueueUrls } = await app.get(AppConfig, "listQueues")();
export const trial: Trial = { app, seen: [commands, QueueUrls], openConnections };
