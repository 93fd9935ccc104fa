export class OldMailer {
    send = () => "old";
}
