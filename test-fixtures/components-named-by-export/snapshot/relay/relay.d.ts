export default class {
    send(): string;
}
