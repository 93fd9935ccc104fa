export class Handler {
}
export class Login extends Handler {
    users;
    word = "login";
    constructor(users) {
        super();
        this.users = users;
    }
}
export { Login as SignIn };
export class Token {
    constructor() { }
}
export function helper() { }
export const limit = 3;
