import type { HealthCheck, MailTransport } from "service-kit";

/** Stands in for a mail server that is busy at the first attempt. */
export class FlakySmtp implements MailTransport, HealthCheck {
  private attempts = 0;

  deliver(message: string): void {
    if (++this.attempts === 1) throw new Error("The mail server is busy.");
    console.log(`smtp: ${message}`);
  }

  isUp(): boolean {
    return true;
  }
}
