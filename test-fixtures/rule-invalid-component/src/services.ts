export interface Clock {
  now(): number;
}
export interface Mailer {
  send(): void;
}
export class Orders {
  constructor(
    readonly clock: Clock,
    readonly mailer: Mailer,
  ) {}
}
export class Users {
  constructor(readonly clock: Clock) {}
}
