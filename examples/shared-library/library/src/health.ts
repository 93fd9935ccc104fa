import { Components, Configuration } from "beanwire";

export interface HealthCheck {
  isUp(): boolean;
}

export class Health {
  /** Gets every bean that is a `HealthCheck` under its name, wherever it is declared. */
  constructor(private readonly checks: Map<string, HealthCheck>) {}

  report(): string {
    return [...this.checks].map(([name, check]) => `${name} is ${check.isUp() ? "up" : "down"}`).join(", ");
  }
}

@Configuration
@Components(Health)
export class HealthKit {}
