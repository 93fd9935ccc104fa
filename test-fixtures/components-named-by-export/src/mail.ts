export default class { send() { return "mail"; } }
