/** The data, the folder or the queue is at fault. */
export class Failure extends Error {
  readonly exitCode = 1;
}

/** What was asked for is not allowed. */
export class Refusal extends Error {
  readonly exitCode = 2;
}
