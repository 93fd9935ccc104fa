import { Job } from "./main.js";

export class Backup extends Job {}
