import type { Mailer } from "./ports.js";

export class FakeMailer implements Mailer {
  send = () => "fake";
}
