import { VinError } from "../../error.ts";
import { type Claim, Claims } from "./claims.ts";
import type { TypesRecord, TypesRequest } from "./contract.ts";
import { randomId } from "./random-id.ts";

type Write = (request: TypesRequest) => Promise<TypesRecord>;

const FIX =
  "Services that share a store need one registry, or each misreads the other's IDs. After a rename or a correction, run `vin accept-types`.";
/** Another process may write between a read and a write. */
const TRIES = 8;

function conflictError(conflicts: string[]): VinError {
  const more = conflicts.length > 5 ? ` There are ${conflicts.length - 5} more.` : "";
  return new VinError("VIN_TYPE_CONFLICT", `${conflicts.slice(0, 5).join(" ")}${more} ${FIX}`);
}

export function noRegistry(): VinError {
  return new VinError(
    "VIN_UNSUPPORTED",
    "This store cannot record the registry, which strictTypes and acceptTypes() need. Upgrade the coordinator, and on Postgres apply installSql(vin) again.",
  );
}

/** Keeps the store's record of every service's names and numbers, and compares this generator's with it. */
export class SharedRegistry {
  /** The stamp of the record as last compared. Undefined when there is nothing to compare. */
  stamp?: string;
  private starting = true;
  /** What this generator writes if the record lacks it: at first all its claims, then those that met no conflict. */
  private toRecord: readonly Claim[];
  private readonly reported = new Set<string>();

  constructor(
    private readonly own: readonly Claim[],
    private readonly strict: boolean,
    private readonly report: (conflict: VinError) => void,
  ) {
    this.toRecord = own;
    if (own.length > 0) this.stamp = "unread";
  }

  /** Whether the record has to be read before any ID is issued. */
  get vetting(): boolean {
    return this.strict && this.starting && this.own.length > 0;
  }

  /** A conflict stops only a strict generator that has yet to start. One that is running has issued IDs already. */
  async compare(record: TypesRecord | undefined, write: Write): Promise<void> {
    const { own, vetting, starting } = this;
    if (!record) {
      if (vetting) throw noRegistry();
      return;
    }
    const stored = await this.change(record, write, (claims) => {
      const refusal = vetting && this.refusal(claims);
      if (refusal) throw refusal;
      // A running generator puts back what a loss took, but does not undo an accepted rename.
      return [...claims.list, ...this.toRecord.filter((claim) => starting || claims.stands(claim))];
    }).catch((error) => {
      if (vetting) throw error;
    });
    if (stored) {
      const claims = Claims.parse(stored.text);
      this.toRecord = own.filter((claim) => claims.upholds(claim));
      this.stamp = stored.stamp;
      this.starting = false;
    }
    const fresh = this.withOwn(stored ?? record)
      .conflicts(own)
      .filter((conflict) => !this.reported.has(conflict));
    for (const conflict of fresh) this.reported.add(conflict);
    if (fresh.length > 0) this.report(conflictError(fresh));
  }

  /** Makes this generator's claims the ones that stand, and forgets those that conflict with them. */
  async accept(record: TypesRecord, write: Write): Promise<void> {
    const own = new Claims(this.own);
    await this.change(record, write, ({ list }) => [...list.filter((claim) => own.stands(claim)), ...own.list]);
  }

  warnings(record: TypesRecord | undefined): string[] {
    return (record ? this.withOwn(record).conflicts() : []).map((conflict) => `${conflict} ${FIX}`);
  }

  /** Why a generator with this registry could not start. */
  faults(record: TypesRecord | undefined): string[] {
    const refusal = this.strict && record && this.refusal(Claims.parse(record.text));
    return refusal ? [refusal.message] : [];
  }

  private refusal(claims: Claims): VinError | undefined {
    const beaten = this.own.filter((claim) => !claims.stands(claim));
    return beaten.length > 0 ? conflictError(new Claims([...claims.list, ...this.own]).conflicts(beaten)) : undefined;
  }

  private withOwn(record: TypesRecord): Claims {
    return new Claims([...Claims.parse(record.text).list, ...this.own]);
  }

  private async change(record: TypesRecord, write: Write, edit: (claims: Claims) => Claim[]): Promise<TypesRecord> {
    for (let tries = 0; tries < TRIES; tries++) {
      const claims = Claims.parse(record.text);
      const text = JSON.stringify(new Claims(edit(claims)).list);
      if (text === JSON.stringify(claims.list)) return record;
      record = await write({ replaces: record.stamp, stamp: randomId(), text });
    }
    throw new VinError("VIN_UNAVAILABLE", "The store's record of the registry keeps changing. Try again.");
  }
}
