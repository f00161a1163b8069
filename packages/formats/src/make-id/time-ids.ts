import { toUuid } from "../bytes.ts";
import { invalid, named, whole } from "../input.ts";
import { toBase } from "./bases.ts";
import { type CheckDigit, withCheck } from "./check-digit.ts";
import { token } from "./random.ts";

/** The options of `timeIds`. */
export interface TimeIdOptions {
  /** A year, or a Date. Default: 2020. */
  readonly epoch?: number | Date;
  /** 0 to 1023. Default: `APP_WORKER_ID`, else 0. */
  readonly workerId?: number;
  /** Unix milliseconds, which may have a fraction. */
  readonly clock?: () => number;
}

/** These rest on their random parts for uniqueness. For make_id's snowflakes, use `layouts.makeId` from core. */
export interface TimeIds {
  /** Eight characters of UTC time, then random ones. */
  eventId(options?: { readonly size?: number; readonly check?: boolean | CheckDigit }): string;
  /** Always 16 characters. In local time unless `utc` is set, as in the gem. */
  requestId(options?: { readonly utc?: boolean }): string;
  /** Seconds, milliseconds and worker in hex, then random. Unformatted, it ends in a check digit. */
  snowflakeUuid(options?: { readonly format?: boolean; readonly applicationEpoch?: boolean }): string;
  /** YYYYMMDDhhmmss in decimal, milliseconds and worker in hex, then random. */
  datetimeUuid(options?: { readonly format?: boolean; readonly utc?: boolean }): string;
}

const HEX = "0123456789abcdef";

function workerFromEnvironment(): number {
  const text = globalThis.process?.env.APP_WORKER_ID?.trim() || "0";
  return whole("APP_WORKER_ID", /^\d{1,4}$/.test(text) ? Number(text) : text, 0, 1023);
}

function padded(value: number, radix: number, width: number): string {
  return value.toString(radix).padStart(width, "0");
}

function base62(...values: number[]): string {
  return values.map((value) => toBase(value)).join("");
}

/** The time-ordered IDs of make_id, with settings and a request counter of their own. */
export function timeIds(options: TimeIdOptions = {}): TimeIds {
  const {
    epoch = 2020,
    workerId = workerFromEnvironment(),
    clock = () => Date.now(),
  } = named("timeIds", options, ["epoch", "workerId", "clock"]);
  const start = typeof epoch === "number" ? new Date(Date.UTC(whole("The epoch year", epoch, 1970, 9999), 0)) : epoch;
  if (!(start?.getTime?.() >= 0)) throw invalid("The epoch", epoch, "Give a year or a valid Date, from 1970 on.");
  whole("workerId", workerId, 0, 1023);
  let last = { ms: -1, sequence: 0 };

  /** `date`'s UTC fields read as the wanted zone's. */
  function read(utc: boolean): { date: Date; ms: number; micros: number } {
    const time = clock();
    const ms = whole("The clock's time", Math.floor(time), 0, Date.UTC(9999, 11, 30));
    const date = new Date(utc ? ms : ms - new Date(ms).getTimezoneOffset() * 60_000);
    return { date, ms, micros: (ms % 1000) * 1000 + Math.min(999, Math.round((time - ms) * 1000)) };
  }

  function day(date: Date): string {
    const years = date.getUTCFullYear() - start.getUTCFullYear();
    if (years >= 0 && years < 62) return base62(years, date.getUTCMonth() + 1, date.getUTCDate());
    throw invalid(
      "The year",
      date.getUTCFullYear(),
      `One character holds 62 years from the epoch, ${start.getUTCFullYear()}. Move the epoch.`,
    );
  }

  const tail = (ms: number, random: number): string =>
    padded(ms % 1000, 16, 3) + padded(workerId, 16, 3) + token(random, HEX);

  return {
    eventId(given = {}): string {
      const { size = 12, check = false } = named("eventId", given, ["size", "check"]);
      const { date, micros } = read(true);
      const fraction = toBase(Math.floor((micros * 3844) / 1e6)).padStart(2, "0");
      const time = day(date) + base62(date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()) + fraction;
      return withCheck((time + token(whole("The size", size, 2, 1024))).slice(0, check ? size - 1 : size), 62, check);
    },
    requestId(given = {}): string {
      const { utc = false } = named("requestId", given, ["utc"]);
      const { date, ms, micros } = read(utc);
      last = { ms, sequence: ms === last.ms ? (last.sequence + 1) % 1024 : 0 };
      return [
        day(date),
        date.getUTCHours().toString(36),
        toBase(date.getUTCMinutes() * 60 + date.getUTCSeconds(), 32).padStart(3, "0"),
        toBase(Math.floor((micros * 1024) / 1e6), 32).padStart(2, "0"),
        padded(last.sequence, 32, 2),
        padded(workerId, 32, 2),
        token(3, 32),
      ].join("");
    },
    snowflakeUuid(given = {}): string {
      const { format = true, applicationEpoch = false } = named("snowflakeUuid", given, ["format", "applicationEpoch"]);
      const { ms } = read(true);
      const seconds = Math.floor(ms / 1000) - (applicationEpoch ? Math.floor(start.getTime() / 1000) : 0);
      const hex = padded(whole("The count of seconds since the epoch", seconds, 0, 2 ** 32 - 1), 16, 8) + tail(ms, 18);
      return format ? toUuid(hex) : withCheck(hex, HEX, true);
    },
    datetimeUuid(given = {}): string {
      const { format = true, utc = true } = named("datetimeUuid", given, ["format", "utc"]);
      const { date, ms } = read(utc);
      const digits = date.toISOString().slice(0, 19).replace(/\D/g, "") + tail(ms, 12);
      return format ? toUuid(digits) : digits;
    },
  };
}
