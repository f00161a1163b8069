import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs a package's command while the traffic goes on, and gives its output. */
export const npmExec = async (...args) => (await promisify(execFile)("npm", ["exec", "--", ...args])).stdout;
