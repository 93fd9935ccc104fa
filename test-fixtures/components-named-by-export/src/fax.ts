export default class { send() { return "fax"; } }
