/** Why a recipe does not give the sender's value. The message continues "it cannot be made again, because". */
export class Failure extends Error {
  /** A sentence that offers another fix than `perWorker`. */
  readonly fix?: string;

  constructor(message: string, options: ErrorOptions & { fix?: string } = {}) {
    super(message, options);
    this.fix = options.fix;
  }
}
