const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** ISO 8601, in UTC unless it names a zone; Unix milliseconds; or "now". */
export function parseTime(text: string): Date {
  if (text === "now") return new Date();
  // Fewer digits would be a year, or seconds.
  if (/^(0|\d{12,15})$/.test(text)) return new Date(Number(text));
  const [, day, time = "00:00", zone = "Z"] = ISO.exec(text) ?? [];
  const date = new Date(`${day}T${time}${zone.length === 3 ? `${zone}:00` : zone}`);
  // JavaScript rolls 30 February over into March.
  if (day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day)) return date;
  throw new Error(
    `"${text.slice(0, 40)}" is not a time. Write 2025-01-31, 2025-01-31T09:30:00Z, Unix milliseconds or now.`,
  );
}
