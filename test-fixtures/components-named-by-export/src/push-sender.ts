export default class { send() { return "push"; } }
