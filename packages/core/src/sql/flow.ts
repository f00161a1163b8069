// How values move through a statement. Columns are noted upwards, from an expression to the ones around it. What an
// expression is compared with or stored in then holds for each value below it.
import type { TableName } from "./pieces.ts";
import { Distance } from "./tree.ts";

/** A column that the application has declared. `isGiven` says that the statement has the object, and not only its name. */
export interface KnownColumn {
  readonly column: object;
  readonly isGiven: boolean;
}

/**
 * One that it has not. It is in the first of these tables that has it, by its name or else at its place. With no
 * tables, nothing can tell what it is.
 */
export interface UnknownColumn {
  readonly column?: undefined;
  readonly tables: readonly TableName[];
  readonly name?: string;
  readonly position?: number;
}

/**
 * `read` is for the column that the ORM reads a result as. `beside` is for one that only takes turns with the value, as
 * in a COALESCE or a union.
 */
export type Role = "compared" | "stored" | "read" | "beside";

/** A column that a value meets. */
export interface Meeting {
  readonly target: KnownColumn | UnknownColumn;
  readonly role: Role;
  readonly distance: Distance;
  /** The same for each mention of one column, so that the lists stay short. */
  readonly id: string;
}

/** The result of one expression. */
export class Flow {
  private readonly met: (readonly Meeting[])[] = [];
  private readonly outlets: { readonly flow: Flow; readonly distance: Distance }[] = [];
  private all?: readonly Meeting[];

  /** `holds` has the columns whose values can come out of it. */
  constructor(readonly holds: readonly Meeting[] = []) {}

  static ofColumn(id: string, target: Meeting["target"]): Flow {
    return new Flow([{ id, target, role: "beside", distance: Distance.same }]);
  }

  /** Something that could be any column. */
  static unknown(): Flow {
    return Flow.ofColumn("", { tables: [] });
  }

  /** The result of an operation on these inputs, which thereby meet each other. */
  static through(distance: Distance, inputs: readonly Flow[]): Flow {
    // A column is no longer itself once it is part of something else.
    const holdsAt = distance > Distance.text ? Distance.apart : distance;
    const flow = new Flow(further(merged(inputs.map(({ holds }) => holds)), holdsAt));
    for (const input of inputs) {
      input.outlets.push({ flow, distance });
      if (inputs.length > 1) input.met.push(flow.holds);
    }
    return flow;
  }

  /** One of these, though which is not known. They do not meet each other. */
  static oneOf(inputs: readonly Flow[]): Flow {
    const flow = new Flow(merged(inputs.map(({ holds }) => holds)));
    for (const input of inputs) input.outlets.push({ flow, distance: Distance.same });
    return flow;
  }

  /** A column object, with the declared columns that its name leads to. The object leaves no doubt of what it is. */
  static given(column: Flow, named: Flow): Flow {
    const flow = new Flow(merged([column.holds, named.holds.filter(({ target }) => target.column)]));
    named.outlets.push({ flow, distance: Distance.same });
    return flow;
  }

  /** Notes that these are compared with each other. */
  static compare(sides: readonly Flow[], distance: Distance = Distance.same): void {
    const columns = inRole(further(merged(sides.map(({ holds }) => holds)), distance), "compared");
    for (const side of sides) side.met.push(columns);
  }

  meet(other: Flow, role: Role): void {
    this.met.push(inRole(other.holds, role));
  }

  /** Every column that a value here meets. Ask only once the whole statement has been read. */
  meetings(): readonly Meeting[] {
    this.all ??= merged([...this.met, ...this.outlets.map(({ flow, distance }) => further(flow.meetings(), distance))]);
    return this.all;
  }
}

function merged(lists: readonly (readonly Meeting[])[]): readonly Meeting[] {
  const filled = lists.filter((list) => list.length > 0);
  if (filled.length <= 1) return filled[0] ?? [];
  const nearest = new Map<string, Meeting>();
  for (const list of filled) {
    for (const meeting of list) {
      const key = `${meeting.role} ${meeting.id}`;
      const earlier = nearest.get(key);
      if (!earlier || meeting.distance < earlier.distance) nearest.set(key, meeting);
    }
  }
  return [...nearest.values()];
}

function further(meetings: readonly Meeting[], distance: Distance): readonly Meeting[] {
  if (distance === Distance.same) return meetings;
  return meetings.map((meeting) => (meeting.distance < distance ? { ...meeting, distance } : meeting));
}

function inRole(meetings: readonly Meeting[], role: Role): readonly Meeting[] {
  return meetings.map((meeting) => ({ ...meeting, role }));
}
