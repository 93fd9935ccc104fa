export default class {
    name = "gift wrap";
}
