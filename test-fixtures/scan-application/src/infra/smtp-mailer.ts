// It imports the file that scans it.
import { settings } from "../config.js";
import type { Mailer } from "../domain/ports.js";

export default class implements Mailer {
  send() {
    return `smtp from ${settings.sender}`;
  }
}
