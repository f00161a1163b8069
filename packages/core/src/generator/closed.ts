import { VinError } from "../error.ts";

export function closedError(): VinError {
  return new VinError(
    "VIN_CLOSED",
    "This generator has been closed. Call close() last, or make a new one with createVin().",
  );
}
