// A shared package is compiled with `declaration: true`, so each type that it exports has to have a name.
import * as core from "@vin-id/core";
import * as drizzle from "@vin-id/drizzle";
import * as mysql from "@vin-id/drizzle/mysql";
import * as pg from "@vin-id/drizzle/pg";
import * as sqlite from "@vin-id/drizzle/sqlite";
import { clusterId } from "@vin-id/formats/clusterid";
import * as makeId from "@vin-id/formats/make-id";
import { publicIds } from "@vin-id/formats/public-id";
import { torid } from "@vin-id/formats/torid";
import * as postgres from "@vin-id/postgres";
import * as prisma from "@vin-id/prisma";
import * as redis from "@vin-id/redis";
import * as typeorm from "@vin-id/typeorm";
import { vinSchema } from "./generated/vin/index.js";
import { db } from "./typeorm.js";

export const coordinator = core.fixed({ shard: 0 });
export const vin = core.createVin({ types: { User: 1 }, coordinator, legacy: { keysBelow: 1, until: 0 } });
export const ids = publicIds(vin, { key: "" });
export const rows = prisma.publicRows(vinSchema, ids, { keys: { "User.tenantId": "User" } });
export const results = [vin.status(), vin.inspect(), vin.parse(1n), vin.schema("User"), redis.redis()] as const;
export const columns = [pg.vinColumns(vin), mysql.vinColumns(vin), sqlite.vinColumns(vin, { publicIds: ids })] as const;
export const { vinId, vinRef } = pg.vinColumns(vin);
export const key = vinId("User").primaryKey();
export const wrap = <Body>(body: Body) => [rows.decode("User", body), rows.encode("User", body)] as const;

// A spread has the compiler write out the type of each member.
export const members = [
  { ...vin },
  { ...vin.layout },
  { ...ids },
  { ...rows },
  { ...typeorm.publicRows(db, ids) },
  { ...columns[1] },
  { ...columns[2] },
  { ...torid },
  { ...clusterId },
  { ...clusterId.generator({ types: { User: 1 } }) },
  { ...makeId.timeIds() },
] as const;
export const everything = [
  { ...core },
  { ...drizzle },
  { ...pg },
  { ...makeId },
  { ...postgres },
  { ...prisma },
  { ...redis },
  { ...typeorm },
] as const;
