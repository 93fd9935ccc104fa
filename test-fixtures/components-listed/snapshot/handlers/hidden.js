export class Hidden {
}
