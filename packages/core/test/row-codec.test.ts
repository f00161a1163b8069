import { createVin, fixed, layouts, toJson } from "@vin-id/core";
import { GENERATOR, rowCodec } from "@vin-id/core/adapter";
import { runNode } from "@vin-id/testing";
import { Exclude, Expose, instanceToPlain } from "class-transformer";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { refuses } from "./refusal.ts";

fc.configureGlobal({ seed: 24, numRuns: 300 });
const vin = createVin({ types: { User: 1, Tenant: 2 }, coordinator: fixed({ shard: 0 }) });
const keyOf = (dataType, timestamp = Date.UTC(2025, 0), sequence = 0) =>
  vin.layout.compose({ timestamp, shard: 0, dataType, sequence });
const [USER, TENANT] = [keyOf(1), keyOf(2)];
// Base 36, so that no raw key hides in a public ID.
const ids = {
  encode: (id, type) => `${type}_${vin.key(type, id).toString(36)}`,
  decode: (type, text) =>
    vin.key(
      type,
      [...text.split("_")[1]].reduce((n, digit) => n * 36n + BigInt(Number.parseInt(digit, 36)), 0n),
    ),
  [GENERATOR]: vin,
};

class Entity {}
class User extends Entity {}
Exclude()(User.prototype, "hash");
Expose({ groups: ["admin"] })(User.prototype, "email");
class Spreading extends User {
  toJSON() {
    return { ...this, note: undefined };
  }
}
const user = { row: true, key: "User", models: ["User"], field: (name) => fields.get(name) };
const fields = new Map([
  ["id", { key: "User" }],
  ["friends", user],
  ["note", {}],
]);
const orm = {
  key: (id) => id,
  own: () => undefined,
  shapeOf: (value) => (value instanceof User ? user : undefined),
  hasModel: (name) => name === "User",
};
const codec = (options) => rowCodec(ids, orm, options);

const values = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withBoxedValues: true,
  withNullPrototype: true,
  withSparseArray: true,
  maxDepth: 1,
});
const keys = fc.nat(2047).map((sequence) => keyOf(1, undefined, sequence));
/** A row as a function of how its keys are written. */
const rowsOf = (note) =>
  fc.letrec((tie) => ({
    row: fc
      .record({
        type: fc.constantFrom(Object, Entity, User, Spreading),
        id: fc.oneof(keys, fc.constantFrom(undefined, null)),
        rest: fc.record({ note, hash: fc.constant("secret"), email: fc.constant("a@b") }, { requiredKeys: [] }),
        friends: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("row"), { maxLength: 2 })),
      })
      .map(
        ({ type, id, rest, friends }) =>
          (write) =>
            Object.assign(new type(), rest, { id: id && write(id), friends: friends.map((make) => make(write)) }),
      ),
  })).row;
const [raw, asPublic] = [(id) => id, (id) => ids.encode(id, "User")];

test("decode changes the keys and nothing else, and leaves its input alone", () => {
  const hidden = Symbol();
  const build = (make, write) =>
    Object.defineProperties(make(write), { [hidden]: { value: 1, enumerable: true }, cache: { value: 2 } });
  fc.assert(
    fc.property(rowsOf(values), (make) => {
      const body = build(make, asPublic);
      const decoded = codec().decode(user, Object.freeze(body));
      expect([decoded, body]).toStrictEqual([build(make, raw), build(make, asPublic)]);
      expect([decoded.cache, Object.isFrozen(decoded)]).toEqual([2, false]);
    }),
  );
});

test("decode keeps an object that stands in two places as one", () => {
  const shared = Object.assign(new User(), { id: asPublic(USER) });
  const { friends } = codec().decode(user, { friends: [shared, { friends: [shared] }] });
  expect([friends[0] === friends[1].friends[0], friends[0].id]).toEqual([true, USER]);
});

/** Classes that are hard to copy, on top of any base. */
const awkward = (Base) => {
  const salts = new WeakMap();
  return {
    privateGetter: class extends Base {
      #salt = 1;
      get salt() {
        return this.#salt;
      }
    },
    weakGetter: class extends Base {
      constructor() {
        super();
        salts.set(this, 1);
      }
      get salt() {
        return salts.get(this);
      }
    },
    arrow: class extends Base {
      hash = () => this;
    },
    waiting: class extends Base {
      owner = Promise.resolve();
    },
  };
};
const withKey = (type) => Object.assign(new type(), { id: asPublic(USER) });

test.each(Object.entries(awkward(User)))("decode refuses an entity with keys that it cannot copy: %s", (_, type) => {
  const keyless = new type();
  expect(codec().decode(user, keyless)).toBe(keyless);
  for (const each of [type, class extends type {}])
    refuses(() => codec().decode(user, withKey(each)), "VIN_INVALID_INPUT", /cannot copy.*(salt|hash|owner)/);
});

test("decode copies any other object, with its class if that works on the copy", () => {
  const { privateGetter, weakGetter, arrow, waiting } = awkward(Object);
  class PrivateToJson {
    #salt = 1;
    toJSON() {
      return this.#salt;
    }
  }
  class Tagged {
    [Symbol.toStringTag] = "Tagged";
  }
  for (const type of [privateGetter, weakGetter, PrivateToJson])
    expect(codec().decode(user, withKey(type))).toStrictEqual({ id: USER });
  for (const type of [arrow, waiting, Tagged]) {
    const decoded = codec().decode(user, withKey(type));
    expect([decoded.constructor, decoded.id]).toEqual([type, USER]);
  }
});

test("decode goes by what an entity does, and not by how its class is written", () => {
  class Harmless extends User {
    #visits = 0;
    note = () => "this.#sql";
    visit() {
      return this.#visits++;
    }
    get friends() {
      return loads.push("friends");
    }
    get broken() {
      throw new Error("It fails on the original too.");
    }
    get later() {
      return Promise.reject(new Error("Nobody waits for it."));
    }
  }
  const loads = [];
  const decoded = codec().decode(user, withKey(Harmless));
  expect([decoded.constructor, decoded.id, loads]).toEqual([Harmless, USER, []]);
});

test("a key that comes from a prototype is decoded, and is as enumerable as it was", () => {
  const computing = (id) =>
    new (class {
      #id = id;
      get id() {
        return this.#id;
      }
      get friends() {
        return [{ id: asPublic(USER) }];
      }
    })();
  const decoded = codec().decode(user, computing(asPublic(USER)));
  expect([decoded.id, decoded.friends, Object.keys(decoded)]).toEqual([USER, [{ id: USER }], []]);
  expect({ ...codec().decode(user, Object.create({ id: asPublic(USER) })) }).toEqual({ id: USER });
  refuses(() => codec().decode(user, computing(ids.encode(TENANT, "Tenant"))), "VIN_WRONG_TYPE", "not a User ID");
});

test("decode refuses a promise or a collection for a row, and leaves a date among declared properties", () => {
  for (const body of [new Map(), new URLSearchParams(), new Date(), Promise.resolve({})])
    refuses(() => codec().decode(user, body), "VIN_INVALID_INPUT", "cannot copy");
  const body = { note: new Date(0), file: new Uint8Array(1) };
  expect(codec({ keys: { "User.note.by": "User", "User.file": null } }).decode(user, body)).toStrictEqual(body);
});

test("a copy shows class-transformer no more than the original does, and is still plain", () => {
  const names = (value) =>
    value && typeof value === "object"
      ? Object.entries(value).flatMap(([name, inner]) =>
          inner === undefined || name === "note" ? [] : [name, names(inner)],
        )
      : [];
  fc.assert(
    fc.property(rowsOf(fc.string()), fc.constantFrom([], ["admin"]), (make, groups) => {
      const row = make(raw);
      const encoded = codec().encode("User", user, row);
      for (const copy of [toJson(row), encoded, toJson(encoded)]) {
        expect(names(instanceToPlain(copy, { groups }))).toEqual(names(instanceToPlain(row, { groups })));
        expect([Object.getPrototypeOf(copy), structuredClone(copy)]).toEqual([Object.prototype, copy]);
      }
      expect(JSON.stringify(encoded)).toBe(JSON.stringify(make(asPublic)));
    }),
  );
});

test("the serialize option runs first, and each row is still known by its class", () => {
  const rows = codec({ serialize: instanceToPlain, strict: true });
  fc.assert(
    fc.property(rowsOf(fc.constant("n")), (make) => {
      const page = (write) => ({
        items: [Object.assign(new User(), { best: Object.assign(new User(), make(write)) })],
      });
      expect(rows.encode("User", user, page(raw))).toEqual(instanceToPlain(page(asPublic)));
    }),
  );
});

test("under React Server Components a copy has no hidden property, and still hides", async () => {
  const script = `
    import { toJson } from "@vin-id/core";
    import { Exclude, instanceToPlain } from "class-transformer";
    class User { id = 1n; hash = "secret"; }
    Exclude()(User.prototype, "hash");
    const copy = toJson(new User()), prototype = Object.getPrototypeOf(copy);
    const extra = Object.getOwnPropertyNames(prototype).filter((name) => !(name in Object.prototype));
    console.log(JSON.stringify([Reflect.ownKeys(copy), Object.getPrototypeOf(prototype), extra, instanceToPlain(toJson(copy))]));`;
  const { stdout } = await runNode(["--conditions=react-server", "--input-type=module", "-e", script], {
    cwd: import.meta.dirname,
  });
  expect(JSON.parse(stdout)).toEqual([["id", "hash"], null, [], { id: "1" }]);
});

/** Puts a value somewhere inside lists, objects and what a toJSON gives. */
const nests = fc
  .array(
    fc.constantFrom(
      (inner) => [null, inner],
      (inner) => ({ a: inner }),
      (inner) => ({ toJSON: () => ({ b: inner }) }),
      (inner) => Object.assign(new Entity(), { c: inner }),
    ),
    { maxLength: 5 },
  )
  .map((steps) => (value) => steps.reduce((inner, step) => step(inner), value));

test("a promise is refused at any depth", () => {
  // biome-ignore lint/suspicious/noThenProperty: Prisma's and Drizzle's queries are such objects.
  const promises = fc.constantFrom(Promise.resolve(), { then() {}, toJSON: () => 1 }, { toJSON: async () => 1 });
  fc.assert(
    fc.property(nests, promises, (nest, promise) => {
      refuses(() => toJson(nest(promise)), "VIN_INVALID_INPUT", "is a promise");
      refuses(
        () => codec().encode("User", user, { id: USER, note: nest(promise) }),
        "VIN_INVALID_INPUT",
        "is a promise",
      );
    }),
  );
});

test("a key anywhere is encoded by its row's class, or is reported once, by the name that then declares it", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  fc.assert(
    fc.property(nests, fc.constantFrom("note", "extra"), fc.constantFrom(TENANT, String(TENANT)), (nest, name, key) => {
      const send = (rows, value) =>
        JSON.stringify(rows.encode("User", user, [{ id: USER, friends: [{ [name]: nest(value) }] }]));
      const [lenient, strict] = [codec(), codec({ strict: true })];
      expect(send(strict, Object.assign(new User(), { id: USER }))).not.toMatch(/\d{15}/);
      refuses(() => send(strict, key), "VIN_INVALID_INPUT", "reads as a raw key");
      refuses(() => send(strict, { [key]: 1 }), "VIN_INVALID_INPUT", "whose name reads as a raw key");
      warn.mockClear();
      expect([send(lenient, key), send(lenient, key)]).toEqual(Array(2).fill(expect.stringContaining(`"${TENANT}"`)));
      expect(warn).toHaveBeenCalledOnce();
      const declared = JSON.parse(/keys: (\{.*?})/.exec(warn.mock.calls[0][0])[1]);
      expect(send(codec({ keys: declared, strict: true }), key)).toContain(ids.encode(TENANT, "Tenant"));
      expect(send(codec({ keys: { [`User.${name}`]: null }, strict: true }), key)).toContain(`"${TENANT}"`);
    }),
  );
});

test("a count, another registry's number and a time to come do not read as keys", () => {
  const others = [2049n, keyOf(3), keyOf(1, Date.UTC(2056, 0)), "9".repeat(19)];
  expect(codec({ strict: true }).encode("User", user, { id: USER, others }).others).toEqual(others.map(String));
});

test("how large a key is follows the layout", () => {
  const send = (layout, extra) => {
    const generator = createVin({ types: { User: 1 }, layout, coordinator: fixed({ shard: 0 }) });
    return rowCodec({ ...ids, [GENERATOR]: generator }, orm, { strict: true }).encode("User", user, {
      id: USER,
      extra,
    });
  };
  const young = layouts.safeInteger.withEpoch(Date.now() - 30 * 86_400_000);
  const short = young.compose({ timestamp: Date.now(), shard: 0, dataType: 1, sequence: 0 });
  expect(String(short)).toHaveLength(14);
  refuses(() => send(young, short), "VIN_INVALID_INPUT", "reads as a raw key");
  const microseconds = BigInt(Date.UTC(2025, 0)) * 1000n;
  expect(send(layouts.twitter, microseconds).extra).toBe(String(microseconds));
});

test("a row with an early key is not taken for a wrapper", () => {
  const early = keyOf(1, vin.layout.epoch + 1000);
  const rows = codec({ keys: { "User.similar.id": "User" } });
  expect(rows.encode("User", user, { id: early, similar: [{ id: USER, views: 1n }] }).id).toBe(asPublic(early));
});

test("a declared key is decoded too, as text where the ORM does not know the property", () => {
  const rows = codec({ keys: { "User.note.owners": "Tenant" } });
  const body = rows.encode("User", user, { id: USER, note: { owners: [TENANT] } });
  expect(rows.decode(user, body)).toEqual({ id: USER, note: { owners: [String(TENANT)] } });
});

test.each([
  [{ strict: "true" }, '"strict"'],
  [{ serialize: "plain" }, '"serialize"'],
  [{ key: {} }, '"key"'],
  [{ keys: { tenantId: "Tenant" } }, "a model and a property"],
  [{ keys: { "User.a": "Tenent" } }, "not in the registry"],
  [{ keys: { "User.a": undefined } }, "not in the registry"],
  [{ keys: { "User.a": null, "User.a.b": "User" } }, "overlaps"],
  [{ keys: { "Usr.a": "User" } }, "not a model"],
])("refuses the options %j", (options, message) =>
  refuses(() => codec(options).decode(user, {}), "VIN_INVALID_OPTION", message),
);
