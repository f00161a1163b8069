// NestJS's serializer runs instanceToPlain on what a handler returns, and never calls toJSON.
import { toJson } from "@vin-id/core";
import { Exclude, Expose, instanceToPlain, Transform } from "class-transformer";
import { expect, test, vi } from "vitest";
import { refuses } from "./refusal.ts";

class User {
  token = "secret";
  email = "secret@example.com";
  constructor(name) {
    this.name = name;
  }
  toJSON() {
    return { ...this };
  }
}
Exclude()(User.prototype, "token");
Expose({ groups: ["admin"] })(User.prototype, "email");

class Item {
  price = 1200;
  label = "pen";
  cost = "secret";
}
Transform(({ value }) => value / 100)(Item.prototype, "price");
Expose({ name: "title" })(Item.prototype, "label");
Exclude()(Item.prototype, "cost");

/** An instance of a new class, with these properties and this toJSON. */
function make(Base, properties, toJSON) {
  class Made extends Base {}
  Made.prototype.toJSON = toJSON;
  return Object.assign(new Made(), properties);
}
const served = (value) => JSON.parse(JSON.stringify(instanceToPlain(toJson(value))));
const [ANN, PEN] = [{ name: "Ann" }, { price: 12, title: "pen" }];
const alias = instanceToPlain;

test.each([
  ["spreads itself", (self) => ({ ...self })],
  ["calls its relation's toJSON", (self) => ({ ...self, user: self.user.toJSON() })],
  ["spreads its relation", (self) => ({ ...self, user: { ...self.user } })],
  ["runs the serializer", (self) => alias(self)],
  ["runs it with options", (self) => instanceToPlain(self, { excludePrefixes: ["_"] })],
  ["runs it on a relation", (self) => ({ ...self, extra: instanceToPlain(self.extra) })],
  ["runs it, and spreads a relation", (self) => ({ ...instanceToPlain(self), user: { ...self.user } })],
  ["only names it", (self) => ({ ...self, tip: "instanceToPlain(this)" && undefined })],
  ["reads its class", (self) => ({ ...self, kind: self.constructor.kind })],
])("the copy shows what the instance does, with a toJSON that %s", (_, convert) => {
  const order = make(Item, { user: new User("Ann"), extra: new Item() }, function () {
    return convert(this);
  });
  expect(served([order, order])).toEqual(Array(2).fill({ ...PEN, user: ANN, extra: PEN }));
});

test.each([
  ["renames it", ({ user }) => ({ owner: user.toJSON() }), { owner: ANN }],
  ["gives only that", ({ user }) => user.toJSON(), ANN],
  ["gives an instance made from it", ({ user }) => Object.assign(new Item(), { name: user.name }), { ...PEN, ...ANN }],
  ["wraps it", ({ user }) => ({ data: [{ user: { ...user, age: 3 } }] }), { data: [{ user: { ...ANN, age: 3 } }] }],
  ["reorders a mixed list", ({ all }) => all.map((each) => ({ ...each })).reverse(), [PEN, ANN]],
  [
    "goes on to the next relation",
    ({ team }) => ({ team: { ...team, lead: { ...team.lead } } }),
    { team: { ...PEN, lead: ANN } },
  ],
])("a relation's secrets stay hidden when a toJSON %s", (_, convert, expected) => {
  const team = Object.assign(new Item(), { lead: new User("Ann") });
  const holder = make(Object, { user: new User("Ann"), all: [new User("Ann"), new Item()], team }, function () {
    return convert(this);
  });
  expect(served(holder)).toEqual(expected);
});

test("a toJSON that wraps its own fields still hides them, and stored JSON is left as it is", () => {
  const user = make(User, { name: "Ann", settings: { token: "secret" } }, function () {
    return { data: { ...this } };
  });
  expect(served(user)).toEqual({ data: { ...ANN, settings: { token: "secret" } } });
});

test("what a toJSON shows by options of its own is hidden again, if the serializer has changed nothing", () => {
  const user = make(User, { name: "Ann" }, function () {
    return instanceToPlain(this, { groups: ["admin"] });
  });
  expect([toJson(user).email, served(user)]).toEqual([user.email, ANN]);
});

test("one inherited toJSON may run the serializer for one class and not for another", () => {
  class Base extends Item {
    toJSON() {
      return this.convert();
    }
  }
  class Serialized extends Base {
    convert() {
      return instanceToPlain(this);
    }
  }
  class Spread extends Base {
    convert() {
      return { ...this, more: 1 };
    }
  }
  expect(served([new Serialized(), new Spread()])).toEqual([PEN, { ...PEN, more: 1 }]);
});

test("a toJSON that cannot be tried on a clone still hides", () => {
  class Private extends User {
    #age = 3;
    toJSON() {
      return { age: this.#age, ...this };
    }
  }
  expect(served(new Private("Ann"))).toEqual({ ...ANN, age: 3 });
});

test("a toJSON is tried on a clone once, however many rows there are", () => {
  const toJSON = vi.fn(function () {
    return instanceToPlain(this);
  });
  toJson(Array(10).fill(make(Item, {}, toJSON)));
  expect(toJSON).toHaveBeenCalledTimes(11);
});

test("with the serialize option, the serializer sees dates and getters, and runs only once", () => {
  class Sale extends Item {
    id = 7n;
    at = new Date(0);
    get next() {
      return this.id + 1n;
    }
  }
  Transform(({ value }) => value.getUTCFullYear())(Sale.prototype, "at");
  Expose()(Sale.prototype, "next");
  const copy = toJson([new Sale()], { serialize: instanceToPlain });
  expect([copy, instanceToPlain(copy)]).toEqual(Array(2).fill([{ ...PEN, id: "7", at: 1970, next: "8" }]));
});

test("a serializer that would be lost is refused, and what a callback is given second is ignored", () => {
  refuses(() => toJson(1n, { serializer: instanceToPlain }), "VIN_INVALID_OPTION", 'no option "serializer"');
  refuses(() => toJson(1n, { serialize: true }), "VIN_INVALID_OPTION", "Pass a function");
  refuses(() => toJson(Promise.resolve(), { serialize: Object.keys }), "VIN_INVALID_INPUT", "is a promise");
  for (const second of [0, "serial", null, new Item()]) expect(toJson(1n, second)).toBe("1");
});
