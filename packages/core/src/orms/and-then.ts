/** A result that seldom has to be waited for. */
export type Soon<Value> = Value | Promise<Value>;

/** Goes on at once where it can, so that a statement which waits for nothing is sent in the turn that it would have been. */
export function andThen<Value, Result>(value: Soon<Value>, next: (value: Value) => Soon<Result>): Soon<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}
