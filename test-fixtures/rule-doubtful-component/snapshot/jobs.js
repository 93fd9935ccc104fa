export class Job {
    constructor() { }
}
export class Cleanup extends Job {
}
