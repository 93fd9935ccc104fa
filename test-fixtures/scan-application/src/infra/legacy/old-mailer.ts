import type { Mailer } from "../../domain/ports.js";

export class OldMailer implements Mailer {
  send = () => "old";
}
