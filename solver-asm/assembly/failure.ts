// Why, and at which unknown, a solve gave up. The host reads this after any call that returns false.

export enum Cause {
  Singular = 1,
  NoSolution = 2,
  Diverged = 3,
}

export class Failure {
  static cause: i32 = 0;
  static unknown: i32 = 0;
}

export function fail(cause: Cause, unknown: i32): bool {
  Failure.cause = cause;
  Failure.unknown = unknown;
  return false;
}
