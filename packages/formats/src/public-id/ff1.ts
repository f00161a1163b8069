// FF1 (NIST SP 800-38G) for exactly 13 digits of base 32, on the library's AES. The library's own FF1 gives the same
// digits, but it serves any radix and length, so it expands the key and works in bigints on every call.
import { unsafe } from "@noble/ciphers/aes.js";

/** The 65 bits of 13 digits, as the first 6 digits and the last 7. Each half fits a number. */
export type Halves = readonly [left: number, right: number];

export interface Permutation {
  encrypt(plain: Halves): Halves;
  decrypt(cipher: Halves): Halves;
}

export const LEFT_BITS = 30;
export const RIGHT_BITS = 35;
const [LEFT, RIGHT, WORD] = [2 ** LEFT_BITS, 2 ** RIGHT_BITS, 2 ** 32];
const ROUNDS = 10;

/** The library's AES takes little-endian words, and FF1's numbers are big-endian. */
function reversed(word: number): number {
  return ((word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24)) >>> 0;
}

/** One key's permutations: a different one for each tweak. */
export function ff1(key: Uint8Array): (tweak: string) => Permutation {
  const roundKeys = unsafe.expandKeyLE(key);
  return (text) => {
    // A round's message is a header, the tweak, zeros, the round's number (1 byte) and a half (5 bytes). Only those last
    // 6 bytes vary, so the CBC-MAC of everything else is worked out here, once.
    const tweak = new TextEncoder().encode(text);
    const message = new Uint8Array(16 + Math.ceil((tweak.length + 6) / 16) * 16);
    // Version, method, addition, the radix (3 bytes), rounds, the left half's digits, all digits (4), the tweak's length (4).
    message.set([1, 2, 1, 0, 0, 32, ROUNDS, 6, 0, 0, 0, 13, 0, 0, 0, tweak.length, ...tweak]);
    const view = new DataView(message.buffer);
    let [s0, s1, s2, s3] = [0, 0, 0, 0];
    for (let at = 0; at < message.length; at += 16) {
      if (at > 0) ({ s0, s1, s2, s3 } = unsafe.encrypt(roundKeys, s0, s1, s2, s3));
      const word = (index: number): number => view.getInt32(at + 4 * index, true);
      [s0, s1, s2, s3] = [s0 ^ word(0), s1 ^ word(1), s2 ^ word(2), s3 ^ word(3)];
    }

    /** What a round adds to the other half: the low bits of the MAC's first 12 bytes. */
    function step(round: number, half: number): number {
      const mac = unsafe.encrypt(roundKeys, s0, s1, s2 ^ (round << 16) ^ ((half / WORD) << 24), s3 ^ reversed(half));
      return round % 2 === 0 ? reversed(mac.s2) & (LEFT - 1) : ((mac.s1 >>> 24) & 7) * WORD + reversed(mac.s2);
    }

    return {
      encrypt([left, right]) {
        for (let round = 0; round < ROUNDS; round += 2) {
          left = (left + step(round, right)) % LEFT;
          right = (right + step(round + 1, left)) % RIGHT;
        }
        return [left, right];
      },
      decrypt([left, right]) {
        for (let round = ROUNDS - 2; round >= 0; round -= 2) {
          right = (right + RIGHT - step(round + 1, left)) % RIGHT;
          left = (left + LEFT - step(round, right)) % LEFT;
        }
        return [left, right];
      },
    };
  };
}
