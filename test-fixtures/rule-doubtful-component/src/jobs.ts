export abstract class Job {
  protected constructor() {}
}
export class Cleanup extends Job {}
