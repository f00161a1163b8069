import { vinColumns } from "@vin-id/drizzle/pg";
import { relations } from "drizzle-orm";
import { pgTable, text } from "drizzle-orm/pg-core";
import { vin } from "./ids.js";

const { vinId, vinRef } = vinColumns(vin);

export const teams = pgTable("teams", {
  id: vinId("Team").primaryKey(),
  name: text().notNull(),
});

export const players = pgTable("players", {
  id: vinId("Player").primaryKey(),
  teamId: vinRef()
    .notNull()
    .references(() => teams.id),
  name: text().notNull(),
});

export const teamRelations = relations(teams, ({ many }) => ({ players: many(players) }));

export const playerRelations = relations(players, ({ one }) => ({
  team: one(teams, { fields: [players.teamId], references: [teams.id] }),
}));
