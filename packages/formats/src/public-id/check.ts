/**
 * The digits as a polynomial over GF(32), at a generator of the field. Each of up to 31 places has its own non-zero
 * weight, so one wrong digit, or any two swapped, always changes the result.
 */
export function checkValue(digits: readonly number[], seed: number): number {
  return digits.reduce((sum, digit) => {
    const doubled = (sum ^ digit) << 1;
    return doubled & 32 ? doubled ^ 0b100101 : doubled;
  }, seed % 32);
}
