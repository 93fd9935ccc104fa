export interface Clock {
  now(): number;
}
export class FixedClock implements Clock {
  now() {
    return 7;
  }
}
export class UserService {
  constructor(
    readonly clock: Clock,
    readonly greeting: string,
  ) {}
  close() {
    console.log("users close");
  }
}
export class OrderService {
  constructor(readonly users: UserService) {}
  close() {
    console.log("orders close");
  }
}
export class Mailer {}
export class Pager {}
export const SENDERS = [Mailer, Pager];
