// It imports the file that scans it.
import { settings } from "../config.js";
export default class {
    send() {
        return `smtp from ${settings.sender}`;
    }
}
