// Makes the copy of a schema. Prisma has found the schema valid, so each block has one field or setting to a line.
import { VinError } from "@vin-id/core";

/** It also shows that a file is the copy. */
export const COPY_HEADER = "// A copy by vin-prisma-numbers, with Int for BigInt keys. Never migrate with it.\n";

const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g;
const BLOCK = /^[ \t]*(model|view|generator)\s+([^\s{]+)\s*\{[^}]*/gm;

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** `fields` has the names of the fields to change in each model, and `providers` the provider to give each generator. */
export function withNumbers(
  schema: string,
  fields: ReadonlyMap<string, ReadonlySet<string>>,
  providers: ReadonlyMap<string, string>,
): string {
  const blocks = blocksIn(masked(schema));
  const edits: Edit[] = [];
  for (const [model, names] of fields)
    for (const name of names) edits.push(...retype(lineOf(blocks.get(`model ${model}`), name), `${model}.${name}`));
  for (const [name, provider] of providers) {
    const block = blocks.get(`generator ${name}`);
    edits.push(replace(lineOf(block, "provider"), `provider = ${JSON.stringify(provider)}`, name));
    edits.push(replace(lineOf(block, "runs"), "", name));
  }
  const backwards = edits.sort((one, other) => other.start - one.start);
  return (
    COPY_HEADER + backwards.reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), schema)
  );
}

/** The text at the same length, with nothing in a string or a comment that could be taken for grammar. */
function masked(schema: string): string {
  return schema.replace(STRINGS_AND_COMMENTS, (found) => found.replace(/[^\r\n]/g, found[0] === '"' ? "_" : " "));
}

/** A part of the masked text. */
interface Span {
  readonly start: number;
  readonly text: string;
}

function blocksIn(text: string): Map<string, Span> {
  const blocks = new Map<string, Span>();
  for (const { 0: whole, 1: kind, 2: name, index } of text.matchAll(BLOCK)) {
    const open = whole.indexOf("{") + 1;
    blocks.set(`${kind === "view" ? "model" : kind} ${name}`, { start: index + open, text: whole.slice(open) });
  }
  return blocks;
}

function lineOf(block: Span | undefined, name: string): Span | undefined {
  const line = [...(block?.text.matchAll(/([^\s=]+)(.*\S)/g) ?? [])].find(([, first]) => first === name);
  return block && line && { start: block.start + line.index, text: line[0] };
}

function replace(line: Span | undefined, text: string, generator: string): Edit {
  if (!line) throw notFound(`The settings of the generator ${generator}`);
  return { start: line.start, end: line.start + line.text.length, text };
}

/** A native type such as `@db.BigInt` goes, since Prisma allows none of them for an Int. */
function retype(line: Span | undefined, field: string): Edit[] {
  const type = line && /^(\S+\s+)BigInt\b/.exec(line.text);
  if (!line || !type) throw notFound(`The type of ${field}`);
  const edit = (at: number, length: number, text: string): Edit => ({
    start: line.start + at,
    end: line.start + at + length,
    text,
  });
  const native = /@[^\s.@]+\.(Unsigned)?(BigInt|Int8)\b(\(\))?/.exec(line.text);
  return [
    edit(type[1]?.length ?? 0, "BigInt".length, "Int"),
    ...(native ? [edit(native.index, native[0].length, "")] : []),
  ];
}

function notFound(subject: string): VinError {
  return new VinError(
    "VIN_SCHEMA",
    `${subject} could not be found in the schema's text. Run \`prisma format\`, and try again.`,
  );
}
