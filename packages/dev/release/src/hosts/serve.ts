import assert from "node:assert/strict";
import type { ChildProcess } from "node:child_process";
import { freePort, HANG_MS, launch } from "@vin-id/testing";
import { env } from "../step.ts";

export interface Served {
  readonly child: ChildProcess;
  /** Sends a POST, and gives the JSON of its reply. */
  post<Reply>(path: string): Promise<Reply>;
}

/** Starts a web server that takes its port from PORT and says when it is ready. */
export async function serve(cwd: string, args: string[], variables: NodeJS.ProcessEnv = {}): Promise<Served> {
  const PORT = String(await freePort());
  const options = { cwd, env: { ...env, ...variables, PORT }, killSignal: "SIGTERM" as const };
  const child = await launch(process.execPath, args, /Ready/, options);
  async function post<Reply>(path: string): Promise<Reply> {
    const request = { method: "POST", body: "text", signal: AbortSignal.timeout(HANG_MS) };
    const response = await fetch(`http://127.0.0.1:${PORT}${path}`, request);
    const body = await response.text();
    assert(response.ok, `${path} gave ${response.status}: ${body}`);
    return JSON.parse(body);
  }
  return { child, post };
}
