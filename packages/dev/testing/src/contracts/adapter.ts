import { createVin, fixed, type Vin } from "@vin-id/core";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { increasing } from "../ids.ts";
import { keyClock } from "../project.ts";

type Key = bigint | string;

/** Users with posts, in empty tables, through one ORM on one database. */
export interface Blog {
  /** Whether the driver cannot wait for a key. */
  readonly synchronous?: boolean;
  addUser(user: { email: string; id?: Key | number }): Promise<Key>;
  addUsers(emails: string[]): Promise<unknown>;
  addUserWithPosts(email: string, titles: string[]): Promise<unknown>;
  upsertUser(email: string, name: string): Promise<Key>;
  /** Adds a user in a transaction that then throws. */
  addUserThenFail(email: string): Promise<unknown>;
  readUsersWithPosts(): Promise<{ id: Key; posts: { id: Key; authorId: Key }[] }[]>;
  /** The keys as the database itself prints them, in order. */
  storedKeys(table: "users" | "posts"): Promise<string[]>;
  close(): Promise<unknown>;
}

/** What every adapter must do. */
export function adapterContract(name: string, open: (vin: Vin<"User" | "Post">) => Promise<Blog>): void {
  describe(`adapter contract: ${name}`, () => {
    let vin: Vin<"User" | "Post">;
    let blog: Blog;
    beforeEach(async () => {
      vin = createVin({ types: { User: 1, Post: 2 }, coordinator: fixed({ shard: 6 }), clock: keyClock });
      blog = await open(vin);
    });
    afterEach(() => blog.close());

    test("returns the key that it stored", async () => {
      const id = await blog.addUser({ email: "a" });
      expect(vin.parse(id).type).toBe("User");
      expect(await blog.storedKeys("users")).toEqual([String(id)]);
    });

    test("has the generator put its time right before it takes a key, and lets it go quiet", async () => {
      const next = vi.spyOn(vin, "next");
      // What it gives after a freeze.
      vi.spyOn(vin, "tryNext").mockReturnValue(undefined);
      await blog.addUserWithPosts("a", ["one", "two"]);
      expect([next.mock.calls.length, (await blog.storedKeys("posts")).length]).toEqual([blog.synchronous ? 3 : 0, 2]);
    });

    test("keeps a key that the caller gives", async () => {
      expect(String(await blog.addUser({ email: "a", id: 2n ** 62n + 1n }))).toBe("4611686018427387905");
      expect(await blog.storedKeys("users")).toEqual(["4611686018427387905"]);
    });

    test("refuses a key that a JS number has rounded", async () => {
      await expect(blog.addUser({ email: "a", id: 2 ** 60 })).rejects.toMatchObject({
        code: "VIN_ROUNDED_KEY",
        statusCode: 400,
      });
      expect(await blog.storedKeys("users")).toEqual([]);
    });

    test("gives each row of a batch its own key", async () => {
      await blog.addUsers(Array.from({ length: 300 }, (_, index) => `user ${index}`));
      const keys = await blog.storedKeys("users");
      expect(keys.filter((key) => vin.is("User", key))).toHaveLength(300);
      expect(increasing(keys.map(BigInt))).toBe(true);
    });

    test("gives related rows keys of their own type, and reads them back exactly", async () => {
      await blog.addUserWithPosts("a", ["one", "two", "three"]);
      const [[author], posts] = [await blog.storedKeys("users"), await blog.storedKeys("posts")];
      expect(posts.map((key) => vin.parse(key).type)).toEqual(["Post", "Post", "Post"]);
      const [user] = await blog.readUsersWithPosts();
      expect(String(user?.id)).toBe(author);
      expect(user?.posts.map(({ id, authorId }) => `${id} ${authorId}`).sort()).toEqual(
        posts.map((id) => `${id} ${author}`),
      );
    });

    test("keeps the stored key when an upsert hits an existing row", async () => {
      const ids = [await blog.upsertUser("a", "first"), await blog.upsertUser("a", "second")].map(String);
      const [stored] = await blog.storedKeys("users");
      expect([...ids, vin.is("User", stored)]).toEqual([stored, stored, true]);
    });

    test("leaves nothing behind a rollback", async () => {
      await expect(blog.addUserThenFail("a")).rejects.toThrow("on purpose");
      expect(await blog.storedKeys("users")).toEqual([]);
    });

    test("stores nothing when no ID can be had", async () => {
      await vin.close();
      await expect(blog.addUserWithPosts("a", ["one"])).rejects.toMatchObject({ code: "VIN_CLOSED" });
      expect([await blog.storedKeys("users"), await blog.storedKeys("posts")]).toEqual([[], []]);
    });
  });
}
