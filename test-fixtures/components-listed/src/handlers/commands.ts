import type { UserService } from "../services.js";

export abstract class Handler {
  abstract readonly word: string;
}
export class Login extends Handler {
  readonly word = "login";
  constructor(readonly users: UserService) {
    super();
  }
}
export { Login as SignIn };
export class Token {
  private constructor() {}
}
export function helper() {}
export const limit = 3;
export interface Command {
  word: string;
}
