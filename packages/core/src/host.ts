/**
 * Whether timers and sockets end with the request that made them, and are closed to every other, as on Cloudflare
 * Workers. No call may then depend on work that another call began.
 */
export const requestScoped: boolean = globalThis.navigator?.userAgent === "Cloudflare-Workers";

let react: boolean | undefined;

/** Whether this process renders React Server Components, as far as Next.js or Node's own flags tell. */
export function servesReact(): boolean {
  const { env, execArgv }: { env?: Record<string, string>; execArgv?: string[] } =
    Reflect.get(globalThis, "process") ?? {};
  react ??= Boolean(env?.NEXT_RUNTIME) || `${execArgv} ${env?.NODE_OPTIONS}`.includes("react-server");
  return react;
}

interface WorkersProcess {
  getBuiltinModule(name: string): { waitUntil(work: Promise<unknown>): void };
}

/** Keeps the current request's timers and sockets alive until the work is done, where they would end sooner. */
export function outliveResponse(work: Promise<unknown>): void {
  if (!requestScoped) return;
  try {
    // An import of this module would stop a bundle for any other host from building.
    (Reflect.get(globalThis, "process") as WorkersProcess).getBuiltinModule("cloudflare:workers").waitUntil(work);
  } catch {
    // The work may be cut short, and a later call then begins it again.
  }
}

/** A function that calls `callback` for as long as something else holds it. */
export function weakly(callback: () => void): () => void {
  return requestScoped ? callback : callThrough(new WeakRef(callback));
}

/** A function of its own, since a closure made inside `weakly` would keep the callback alive. */
function callThrough(reference: WeakRef<() => void>): () => void {
  return () => reference.deref()?.();
}

const collected = requestScoped ? undefined : new FinalizationRegistry<() => void>((cleanUp) => cleanUp());

/** `cleanUp` must not lead back to the target, or it is never collected. */
export function whenCollected(target: object, cleanUp: () => void): void {
  collected?.register(target, cleanUp);
}
