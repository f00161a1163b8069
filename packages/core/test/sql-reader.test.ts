import { Distance, readStatement } from "@vin-id/core/adapter";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const declare = (name, columns) => [
  name,
  { name, columns: new Map(columns.map((column) => [column, { label: `${name}.${column}` }])) },
];
const tables = new Map([declare("users", ["id", "name"]), declare("posts", ["id", "author_id", "title", "tags"])]);
const schemaOf = (dialect) => ({
  dialect,
  findTable: ({ name, schema }) => (schema === undefined ? tables.get(name) : undefined),
  isArray: ({ label }) => label === "posts.tags",
});

/** Each `$` is a parameter, as an ORM would hold it apart from the text. */
const piecesOf = (text) =>
  text
    .split(/\$(?![a-z]*\$)(?<!\$[a-z]*\$)/)
    .flatMap((part, at) => [{ kind: "parameter", index: at - 1 }, part].slice(at ? 0 : 1));

/** Such as "compared posts.id", with the distance if there is one. A column that is not declared has a question mark. */
function describeMeeting({ target, role, distance }) {
  const place = target.name ?? target.position ?? "";
  const column = target.column?.label ?? `${target.tables.map(({ name }) => name).join("|")}.${place}?`;
  return [role, column, ...(distance ? [Object.keys(Distance)[distance]] : [])].join(" ");
}

/** What each parameter meets. A column is left out if a function stands between, or if it is named for another role. */
function reading(text, dialect = "pg") {
  const uses = readStatement(piecesOf(text), schemaOf(dialect)).filter(({ value }) => value.kind !== "literal");
  return uses
    .sort((one, other) => one.value.index - other.value.index)
    .map((use) => {
      const near = use.meetings().filter(({ distance }) => distance < Distance.apart);
      const isNamed = ({ id }) => near.some((other) => other.id === id && other.role !== "beside");
      const shown = near.filter((meeting) => meeting.role !== "beside" || !isNamed(meeting));
      return shown.map(describeMeeting).sort().join(", ");
    });
}

const ID = "compared posts.id";
const AUTHOR = "compared posts.author_id";
const TITLE = "compared posts.title";

describe.each([
  [
    "comparisons",
    [
      ["select 1 from posts where id = $", [ID]],
      ["select 1 from posts where $ <> author_id and not title >= $", [AUTHOR, TITLE]],
      ["select 1 from posts where id not in ($, $) or title in ($)", [ID, ID, TITLE]],
      ["select 1 from posts where id between $ and $ and title = $", [ID, ID, TITLE]],
      ["select 1 from posts where author_id is not distinct from $", [AUTHOR]],
      ["select 1 from posts where id = any($) and author_id = all(array[$, $])", [ID, AUTHOR, AUTHOR]],
      ["select 1 from posts where (title, id) > ($, $)", [TITLE, ID]],
      ["select 1 from posts where (id, title) in (($, $), ($, $))", [ID, TITLE, ID, TITLE]],
      ["select 1 from posts where (id, title) in (values ($, $))", [ID, TITLE]],
      ["select 1 from posts order by array_position($, id)", [ID]],
      ["select 1 from posts where id = $ + 1", [`${ID} arithmetic`]],
    ],
  ],
  [
    "what passes a value on",
    [
      ["select 1 from posts where id = coalesce($, nullif($, null))", [ID, ID]],
      ["select 1 from posts where id = case when title = $ then $ else $ end", [TITLE, ID, ID]],
      ["select case author_id when $ then $ end from posts", [AUTHOR, ""]],
      ["select coalesce(author_id, $) from posts", ["beside posts.author_id"]],
      ["select 1 from posts group by 1 having max(id) filter (where title = $) > $", [TITLE, ID]],
      ["update posts set tags = tags || $", ["stored posts.tags"]],
    ],
  ],
  [
    "what is plainly text",
    [
      ["select $ as viewer, id from posts", [""]],
      ["set local app.user_id = $; select 1 from posts where id = $", ["", ID]],
      ["select distinct on (author_id) $, title from posts", [""]],
      ["select 1 from posts where id = hashtext($) and title like $", ["", ""]],
      ["select 1 from posts where $ is null or id = $", ["", ID]],
      ["select 1 from posts order by md5(id::text || $)", [""]],
      ["select 1 from posts where id::text = $ or lower(title) = $", [`${ID} text`, `${TITLE} text`]],
      [
        "select 1 from posts where id in (select value from json_each($))",
        [`${ID} inside, compared posts.value? inside`],
      ],
    ],
  ],
  [
    "writes",
    [
      [
        "insert into posts (title, id) values ($, $), (lower($), $)",
        ["stored posts.title", "stored posts.id", "stored posts.title text", "stored posts.id"],
      ],
      ["insert into posts values ($, $)", ["stored posts.0?", "stored posts.1?"]],
      [
        "insert into posts (id, title) select $, name from users where id = $",
        ["stored posts.id", "compared users.id"],
      ],
      [
        "insert into posts (id) values ($) on conflict (id) do update set author_id = $ where excluded.id = $",
        ["stored posts.id", "stored posts.author_id", ID],
      ],
      [
        "update posts set (title, id) = ($, $) where author_id = $ returning $",
        ["stored posts.title", "stored posts.id", AUTHOR, ""],
      ],
      [
        "update posts set author_id = new.b from (values ($, $)) as new(a, b) where id = new.a",
        [ID, "stored posts.author_id"],
      ],
      ["delete from posts using users where users.id = $ and title = $", ["compared users.id", TITLE]],
      [
        "merge into posts using users u on u.id = $ when not matched then insert (id) values ($)",
        ["compared users.id", "stored posts.id"],
      ],
    ],
  ],
  [
    "names",
    [
      ['select 1 from posts as users where "users"."id" = $', [ID]],
      [
        "select 1 from posts where exists (select 1 from users where id = $ and title = $)",
        ["compared users.id", TITLE],
      ],
      ["select author_id as owner from posts group by 1 having owner = $", [AUTHOR]],
      ["with mine(owner) as (select author_id from posts) select 1 from mine where owner = $", [AUTHOR]],
      ["with users as (select title as id from posts) select 1 from users where id = $", [TITLE]],
      ["select 1 from (select * from posts) p where p.author_id = $", [AUTHOR]],
      ["select 1 from (select id from users union select id from posts) u where id = $", [`${ID}, compared users.id`]],
      ["select id from users union all select $", ["beside users.id"]],
      ["select 1 from posts join unnest($) as wanted(key) on wanted.key = id", [ID]],
      ["select 1 from recent where author_id = $", ["compared recent.author_id?"]],
      ["select 1 from other.users where id = $", ["compared users.id?"]],
      ["select 1 from posts where extra = $", ["compared posts.extra?"]],
    ],
  ],
  [
    "text that only looks like SQL",
    [
      ["select 1 from posts where title = 'it''s $' and id = $", [ID]],
      ["select 1 from posts where /* a /* nested */ title = */ id -- title\n = $", [ID]],
      ["select 1 from posts where title = $tag$ ' $tag$ and id = $", [ID]],
      ["select 1 from posts where title = e'\\'' and id = $", [ID]],
      ["select 1; delete from posts where id = $", [ID]],
    ],
  ],
  [
    "grammar that the reader lacks",
    [
      ["select 1 from posts where id <-> $", [`${ID} inside`]],
      ["select id from posts use index ($)", [`${ID} inside`]],
    ],
  ],
])("%s", (_, cases) => {
  test.each(cases)("%s", (text, expected) => expect(reading(text)).toEqual(expected));
});

test.each([
  ["select 1 from `posts` where title = 'a\\'?' # ?\n and id <=> ?", [ID]],
  ["select 1 from posts order by field(id, ?, ?)", [ID, ID]],
  ["update posts set author_id = if(title = ?, ?, null)", [TITLE, "stored posts.author_id"]],
  ["insert into posts set id = ? on duplicate key update author_id = ?", ["stored posts.id", "stored posts.author_id"]],
  [
    "update posts p join users u on u.id = p.author_id set p.title = ? where u.id = ?",
    ["stored posts.title", "compared users.id"],
  ],
  ["select 1 from posts /*!50000 where id = ? */", [ID]],
])("MySQL: %s", (text, expected) => expect(reading(text, "mysql")).toEqual(expected));

test("any text is read to its end, and no parameter outside a string or a comment is lost", () => {
  const vocabulary =
    `select from where ( ) [ ] , . ; $ $ = in and case when then end as with union values insert into update
    set on join using posts id * :: not between cast order by over returning for limit`.split(/\s+/);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...vocabulary), { maxLength: 25 }), (words) => {
      const found = reading(words.join(" "));
      expect(found.length).toBe(words.filter((word) => word === "$").length);
    }),
    { seed: 31, numRuns: 3000 },
  );
});

test("a long statement keeps each value's list of columns short, and needs no deep recursion", () => {
  const many = (part, between) => Array(5000).fill(part).join(between);
  for (const text of [
    `update posts set title = case ${many("when id = $ then title || $", " ")} end`,
    `select 1 from posts where ${many("id = $", " or ")}`,
    `insert into posts (id) values ${many("($)", ", ")}`,
    many("select id from posts where id = $", " union all "),
  ]) {
    const lengths = readStatement(piecesOf(text), schemaOf("pg")).map((use) => use.meetings().length);
    expect([lengths.length >= 5000, lengths.every((length) => length <= 3)]).toEqual([true, true]);
  }
});
