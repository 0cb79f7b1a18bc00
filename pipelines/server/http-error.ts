/** A request that is refused, with the explanation that its client gets. */
export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, explanation: string) {
    super(explanation);
    this.status = status;
  }
}
