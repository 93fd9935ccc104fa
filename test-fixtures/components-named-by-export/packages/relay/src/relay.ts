export default class { send() { return "relay"; } }
