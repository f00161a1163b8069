import assert from "node:assert/strict";
import { test } from "node:test";
import { StandardSchemaValidationPipe, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { getDataSourceToken } from "@nestjs/typeorm";
import { AppModule } from "../nest/app.module.js";
import { User, Visit } from "../nest/entities.js";
import { Ids } from "../nest/ids.js";
import { SerialModule } from "../nest/serial.module.js";
import { id, postId, rounded } from "./keys.mjs";

// Set after the imports, as late configuration is.
process.env.ID_STORE_URL = process.env.REDIS_URL;

async function using(module, work) {
  const app = await NestFactory.create(module, { logger: ["error"], abortOnError: false });
  const validation = new ValidationPipe({ transform: true, transformOptions: { enableImplicitConversion: true } });
  await app.useGlobalPipes(validation, new StandardSchemaValidationPipe()).listen(0, "127.0.0.1");
  const [url, headers] = [await app.getUrl(), { "content-type": "application/json" }];
  const call = (path, body) => fetch(url + path, body && { method: "POST", headers, body: JSON.stringify(body) });
  return work(app, call).finally(() => app.close());
}

test("each app has one generator for all its data sources, and closes it", async () => {
  for (const _ of ["first app", "second app"]) {
    const closed = await using(AppModule, async (app) => {
      const { vin } = app.get(Ids);
      for (const [name, entity] of Object.entries({ default: User, analytics: Visit })) {
        const db = app.get(getDataSourceToken(name));
        await db.synchronize();
        assert(vin.is(entity.name, (await db.manager.save(new entity())).id));
      }
      return vin;
    });
    await assert.rejects(closed.generate("User"), { code: "VIN_CLOSED" });
  }
});

test("parameters and DTOs take keys as text, and a bad one is a 400", () =>
  using(AppModule, async (app, call) => {
    await app.get(getDataSourceToken()).synchronize();
    const user = await (await call("/users", { invitedBy: String(id) })).json();
    assert.deepEqual(await (await call(`/users/${user.id}`)).json(), { id: user.id, invitedBy: String(id) });
    assert.deepEqual(await (await call(`/users/${id}/invited`)).json(), [user]);
    for (const bad of ["junk", postId])
      for (const path of [`/users/${bad}`, `/users/${bad}/invited`]) assert.equal((await call(path)).status, 400);
    // The digits of this number would pass as a user's key.
    const number = Number(id + 1000n);
    assert(app.get(Ids).vin.is("User", String(number)));
    for (const invitedBy of ["junk", String(postId), number, null, undefined])
      assert.equal((await call("/users", { invitedBy })).status, 400);
  }));

test("OpenAPI says that each ID is a string of digits", () =>
  using(AppModule, async (app) => {
    const { paths, components } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    const parameters = ["/users/{id}", "/users/{id}/invited"].map((path) => paths[path].get.parameters[0].schema);
    for (const schema of [...parameters, components.schemas.NewUser.properties.invitedBy])
      assert.deepEqual(schema, { type: "string", pattern: "^[0-9]{1,19}$" });
  }));

test("ParseIntPipe rounds a key, and so does ValidationPipe where a number is declared", () =>
  using(SerialModule, async (_, call) => {
    for (const path of ["parsed", "declared"]) assert.equal(await (await call(`/${path}/${id}`)).text(), rounded);
  }));

test("a parameter can be declared a bigint", () =>
  using(SerialModule, async (_, call) => assert.equal(await (await call(`/bigint/${id}`)).text(), `bigint ${id}`)));
