import { setImmediate } from "node:timers/promises";
import { createVin } from "@vin-id/core";

/** A generator in virtual time, on a store that answers in 5 ms. */
export function virtualHost(options) {
  let timers = [];
  const set = (callback, ms, keepAlive) => {
    const timer = { at: host.now + ms, callback, keepAlive };
    timers.push(timer);
    return () => (timers = timers.filter((other) => other !== timer));
  };
  const arrive = (callback, ms) => timers.push({ at: host.now + ms, callback, keepAlive: true, isReply: true });
  const answer = (reply) =>
    new Promise((resolve, reject) => {
      const { mode } = host;
      host.requests++;
      if (mode === "refusing") arrive(() => reject(new Error("refused")), 5);
      else if (mode !== "silent") arrive(() => resolve(reply), mode === "slow" ? 2300 : host.replyMs);
    });
  const store = {
    grant() {
      if (Number.isNaN(host.floor) && host.mode === "up") host.floor = host.now + 5251;
      const { now, floor, start } = host;
      const grant = { start, width: 64, from: Math.max(floor, now - 5000), to: now + 5000 };
      return answer({ now, crowd: 999, grant });
    },
    ordered: ({ count }) => answer({ now: host.now, run: { start: 128, width: 64, tick: host.now, offset: 0, count } }),
    inspect: () => answer({ now: host.now, grants: [], warnings: [] }),
    release: async () => {},
    close: async () => {},
    timedOut: () => new Error("no reply"),
    disconnect: () => host.disconnects++,
  };
  const host = {
    now: Date.UTC(2026, 0),
    replyMs: 5,
    /** NaN for a store that has lost its state, and has not been asked since. */
    floor: 0,
    start: 0,
    mode: "up",
    requests: 0,
    disconnects: 0,
    async run(ms, done = () => false) {
      const end = host.now + ms;
      for (await setImmediate(); !done(); await setImmediate()) {
        const [timer] = timers.sort((a, b) => a.at - b.at);
        const due = timer?.at <= end;
        host.now = Math.max(host.now, due ? timer.at : end);
        if (!due) return;
        timers.shift().callback();
      }
    },
    /** Runs until a call has ended. Gives how long it took, and how old its ID is. */
    async time(call) {
      const began = host.now;
      const outcomes = [];
      call.then(
        (result) => outcomes.push({ lag: lagOf([result].flat()[0]) }),
        ({ code }) => outcomes.push({ code }),
      );
      await host.run(20_000, () => outcomes.length > 0);
      return { took: host.now - began, ...outcomes[0] };
    },
    /** As in Node, the timers that fall due meanwhile run before any reply is read. */
    freeze(ms) {
      host.now += ms;
      for (const timer of timers) if (timer.isReply) timer.at = Math.max(timer.at, host.now);
    },
    killTimers: () => (timers = timers.filter(({ keepAlive }) => keepAlive)),
  };
  const lagOf = (id) => (typeof id === "bigint" ? host.now - vin.parse(id).timestamp : undefined);
  const coordinator = { open: () => store };
  const vin = createVin({ types: { User: 1 }, coordinator, timers: { now: () => host.now, set }, ...options });
  return { host, vin };
}
