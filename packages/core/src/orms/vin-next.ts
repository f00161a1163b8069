/** A column's default that calls `vin_next`, spelt as Postgres prints it so that migration tools see no change. */
export function vinNextSql(option: true | { readonly schema: string }, dataType: number): string {
  const schema = option === true ? "public" : option.schema;
  const quoted = /^[a-z_][a-z\d_]*$/.test(schema) ? schema : `"${schema.replaceAll('"', '""')}"`;
  return `${schema === "public" ? "" : `${quoted}.`}vin_next(${dataType})`;
}
