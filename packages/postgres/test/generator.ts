import { createVin } from "@vin-id/core";
import { postgres } from "@vin-id/postgres";
import { HANG_MS, VirtualTime } from "@vin-id/testing";
import pg from "pg";
import { onTestFinished } from "vitest";

const optionsFor = (target, options) => ({
  types: { User: 1 },
  coordinator: postgres(typeof target === "string" ? new pg.Pool({ connectionString: target }) : target, options),
});

/** A generator on a URL, or on anything that postgres() takes, which is closed when the test ends. */
export function make(target, options, extra) {
  const vin = createVin({ ...optionsFor(target, options), timeoutMs: HANG_MS, ...extra });
  onTestFinished(vin.close);
  return vin;
}

/** The same, but its calls give up soon, though never on a reply that is only slow. It renews only as its `time` passes. */
export function hasty(target, options, { driverLimitMs, ...extra } = {}) {
  const time = new VirtualTime();
  onTestFinished(time.close);
  return { ...time.createVin({ ...optionsFor(target, options), timeoutMs: 100, ...extra }, driverLimitMs), time };
}

export const as = (url, username, password = "pw") => Object.assign(new URL(url), { username, password }).href;
