/** Something that the kit was asked for and will not do. Its message says why. */
export class Refusal extends Error {
  readonly status: 400 | 403 | 404 | 409;

  constructor(status: Refusal["status"], message: string) {
    super(message);
    this.status = status;
  }
}
