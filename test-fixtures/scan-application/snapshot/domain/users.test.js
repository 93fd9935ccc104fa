export class FakeMailer {
    send = () => "fake";
}
