// How decode reads a body where an entity's properties share their names with find options.
import { createVin, fixed } from "@vin-id/core";
import { publicIds } from "@vin-id/formats/public-id";
import { publicRows, VinPrimaryColumn, withVin } from "@vin-id/typeorm";
import { Column, DataSource, Entity, In, ManyToOne } from "typeorm";
import { afterAll, expect, test } from "vitest";

@Entity("orders")
class Order {
  @VinPrimaryColumn() id;
  @Column("simple-json", { nullable: true }) where;
}

@Entity()
class Visit {
  @VinPrimaryColumn() id;
  @Column("varchar", { nullable: true }) where;
  @Column("int", { nullable: true }) order;
}

@Entity()
class Item {
  @VinPrimaryColumn() id;
  @ManyToOne(() => Order) order;
  @ManyToOne(() => Visit) where;
  @ManyToOne(() => Visit) comment;
}

const vin = createVin({ types: { Order: 1, Visit: 2, Item: 3 }, coordinator: fixed({ shard: 0 }) });
const ids = publicIds(vin, { key: new Uint8Array(16) });
const options = { type: "better-sqlite3", database: ":memory:", synchronize: true, entities: [Order, Visit, Item] };
const db = withVin(new DataSource(options), vin);
const rows = publicRows(db, ids);
const { manager } = await db.initialize();
afterAll(() => db.destroy());

const [order, visit] = [await manager.save(Order, {}), await manager.save(Visit, {})];
const [item] = await manager.save(Item, [{ order, where: visit }, {}]);
const refusal = (text) => expect.objectContaining({ statusCode: 400, message: expect.stringContaining(text) });

function expectDecoded(entity, body) {
  expect(rows.decode(entity, body(ids.encode))).toEqual(body(String));
  expect(() => rows.decode(entity, body(String))).toThrow(refusal(""));
}

test.each([
  [Item, (write) => ({ where: { id: write(item.id) } })],
  [Item, (write) => ({ where: [{ order: { id: In([write(order.id)]) } }], order: { id: "DESC" } })],
  [Item, (write) => ({ where: { where: { id: write(visit.id) } }, order: { order: { id: 1 } }, withDeleted: true })],
  [Item, (write) => ({ where: { id: write(item.id) }, comment: "by ID", relations: { order: true } })],
  [Visit, (write) => ({ where: { id: write(visit.id) }, order: { order: { direction: "asc" } } })],
  [Order, (write) => ({ where: { id: write(order.id) }, select: { id: true } })],
])("find options %# are decoded as such, and find their row", async (entity, body) => {
  expectDecoded(entity, body);
  expect(await manager.find(entity, rows.decode(entity, body(ids.encode)))).toHaveLength(1);
});

test("an order alone is left as it is", () => {
  for (const body of [{ order: { id: "ASC" } }, { order: { id: -1 }, skip: 1 }])
    expect(rows.decode(Item, body)).toEqual(body);
});

test.each([
  (write) => ({ order: { id: write(order.id) } }),
  (write) => ({ order: write(order.id), where: write(visit.id) }),
  (write) => ({ where: { id: write(visit.id) } }),
  (write) => ({ comment: write(visit.id) }),
  (write) => ({ order: { id: write(order.id) }, take: 1 }),
])("row %# is decoded as one", (body) => expectDecoded(Item, body));

test("an option beside it lets no raw key through", () => {
  for (const body of [{ order: { id: 1 } }, { comment: visit.id, take: 1 }, { comment: "junk" }])
    expect(() => rows.decode(Item, body)).toThrow(refusal(""));
});

test("JSON under where is left alone unless it would do as a filter, and then is refused", () => {
  const id = ids.encode(order.id);
  for (const where of [{ id: 5 }, { id, floor: 2 }]) expect(rows.decode(Order, { where })).toEqual({ where });
  expect(() => rows.decode(Order, { where: { id } })).toThrow(refusal("may be a row of Order or find options"));
  for (const body of [[{ where: { id } }], Object.assign(new Order(), { where: { id } })])
    expect(rows.decode(Order, body)).toEqual(body);
});
