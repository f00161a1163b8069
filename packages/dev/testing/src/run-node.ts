import { type SpawnOptions, spawn } from "node:child_process";
import { adopt } from "./servers/process.ts";
import { HANG_MS } from "./time/hang.ts";

export interface Finished {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs Node to its end. `code` is null when it had to be killed for not exiting. */
export function runNode(
  args: string[],
  { input, ...options }: SpawnOptions & { input?: string | Uint8Array } = {},
): Promise<Finished> {
  // No test uses TLS, and reading extra certificates can take longer than the rest of a start.
  const env = { ...process.env, NO_COLOR: "1", NODE_EXTRA_CA_CERTS: undefined, ...options.env };
  const child = adopt(spawn(process.execPath, args, { timeout: HANG_MS, killSignal: "SIGKILL", ...options, env }));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name]?.setEncoding("utf8").on("data", (chunk) => {
      output[name] += chunk;
    });
  }
  child.stdin?.on("error", () => {}).end(input);
  return new Promise((resolve, reject) =>
    // A run that its `signal` kills ends as any other.
    child
      .on("error", (error) => error.name === "AbortError" || reject(error))
      .on("close", (code) => resolve({ code, ...output })),
  );
}
