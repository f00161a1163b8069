export { alphabet, type Base, fromBase, toBase, uuidFromBase, uuidToBase } from "./make-id/bases.ts";
export {
  appendCheckDigit,
  type CheckDigit,
  checkDigit,
  hasValidCheckDigit,
  removeCheckDigit,
} from "./make-id/check-digit.ts";
export {
  type Checked,
  code,
  correctCode,
  type IdOptions,
  idPassword,
  nanoId,
  randomId,
  token,
} from "./make-id/random.ts";
export { type TimeIdOptions, type TimeIds, timeIds } from "./make-id/time-ids.ts";
