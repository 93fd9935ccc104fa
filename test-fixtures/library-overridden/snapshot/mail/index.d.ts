export interface Transport {
    name: string;
}
export interface Plugin {
    name: string;
}
export declare class MailConfig {
    transport(): Transport;
    sender(): string;
    retry(): Plugin;
    trace(): Plugin;
    mailer(plugins: Plugin[]): string;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"MailConfig","options":{},"beans":[{"method":"transport","options":{}},{"method":"sender","options":{}},{"method":"retry","options":{"order":2}},{"method":"trace","options":{"profile":"debug"}},{"method":"mailer","options":{}}],"members":[{"name":"mailer","uses":[{"member":"sender","call":"bare"},{"member":"transport","call":"bare"}]}],"signatures":[["constructor"],["transport","gives Transport"],["sender","gives string"],["retry","gives Plugin @Order(2)"],["trace","gives Plugin"],["mailer","gives string","plugins: Plugin[]"]]}'
    ];
}
