import { VinError } from "@vin-id/core";
import { expect } from "vitest";

/** Asserts a VinError with this code, whose message matches. */
export function refuses(action, code, message) {
  expect(action).toThrow(VinError);
  expect(action).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}
