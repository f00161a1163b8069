import { show } from "../../error.ts";

/** One entry of a service's registry: a model's name and its number. */
export type Claim = readonly [name: string, dataType: number];

/** Keeps the first few under each key, which is enough to name a conflict. */
function file<Key>(index: Map<Key, Claim[]>, key: Key, claim: Claim): void {
  index.set(key, [...(index.get(key) ?? []), claim].slice(0, 5));
}

/** Claims in the order that they were made. One stands unless it conflicts with an earlier one that does. */
export class Claims {
  readonly list: Claim[] = [];
  private readonly byName = new Map<string, Claim[]>();
  private readonly byNumber = new Map<number, Claim[]>();
  /** The claims that stand, under both their name and their number. */
  private readonly standing = new Map<string | number, Claim>();

  constructor(claims: Iterable<Claim> = []) {
    const seen = new Set<string>();
    for (const claim of claims) {
      const [name, dataType] = claim;
      if (seen.has(`${dataType} ${name}`)) continue;
      seen.add(`${dataType} ${name}`);
      this.list.push(claim);
      if (this.stands(claim)) this.standing.set(name, claim).set(dataType, claim);
      file(this.byName, name, claim);
      file(this.byNumber, dataType, claim);
    }
  }

  /** Anyone who can reach the store can write its record, so what is not a list of claims counts as none. */
  static parse(text: string): Claims {
    const isClaim = (item: unknown): item is Claim =>
      Array.isArray(item) && typeof item[0] === "string" && Number.isSafeInteger(item[1]);
    try {
      return new Claims((JSON.parse(text) as unknown[]).filter(isClaim));
    } catch {
      return new Claims();
    }
  }

  /** Whether this claim stands, or would if it were made now. */
  stands([name, dataType]: Claim): boolean {
    return this.standing.get(name) === this.standing.get(dataType);
  }

  /** Whether this claim has been made, and stands. */
  upholds([name, dataType]: Claim): boolean {
    return this.standing.get(name)?.[1] === dataType;
  }

  /** A sentence for each name or number of these claims that has more than one meaning. */
  conflicts(about: readonly Claim[] = this.list): string[] {
    const found = new Set<string>();
    for (const [name, dataType] of about) {
      const names = this.byNumber.get(dataType)?.map((claim) => show(claim[0])) ?? [];
      const numbers = this.byName.get(name)?.map((claim) => claim[1]) ?? [];
      if (names.length > 1) found.add(`Data type ${dataType} has been given to ${names.sort().join(" and to ")}.`);
      if (numbers.length > 1)
        found.add(`${show(name)} has been given the data types ${numbers.sort((a, b) => a - b).join(" and ")}.`);
    }
    return [...found];
  }
}
