/** Runs in place of a method. `run` is the method as it was, and `this` and `args` are those of the call. */
export type Hook<Context> = (this: never, run: never, context: Context, ...args: never[]) => unknown;

type Method = (...args: unknown[]) => unknown;

/** Replaces methods on this object alone, each by the hook of its name. Gives the names for which it has no method. */
export function intercept<Context>(target: object, hooks: Record<string, Hook<Context>>, context: Context): string[] {
  const methods = target as Record<string, Method>;
  const missing: string[] = [];
  for (const name in hooks) {
    const [original, hook] = [methods[name], hooks[name] as Method];
    if (typeof original !== "function") missing.push(name);
    else {
      methods[name] = function (this: object, ...args: unknown[]): unknown {
        return hook.call(this, (...given: unknown[]) => original.apply(this, given), context, ...args);
      };
    }
  }
  return missing;
}
