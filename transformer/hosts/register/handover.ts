// For a watcher that keeps the project in memory and starts the program again and again.
import type { CachedProject } from "../../project/cached-project.js";

export class Handover {
  /** Gives the environment variables with which `beanwire/register` takes the project's code from this process. */
  write(_project: CachedProject): Record<string, string> {
    return {};
  }

  close(): void {}
}
