const POLYNOMIAL = 0xedb88320;
const ONE = 0x80000000;
const X_TO_THE_8 = ONE >>> 8;

/** The product of two polynomials modulo CRC-32's, with x^0 in the top bit. */
function multiply(a: number, b: number): number {
  let product = 0;
  for (let rest = a, term = b; rest !== 0; rest <<= 1) {
    if (rest & ONE) product ^= term;
    term = term & 1 ? (term >>> 1) ^ POLYNOMIAL : term >>> 1;
  }
  return product >>> 0;
}

/** The CRC-32 of two runs of bytes joined, from that of each. */
export function joinCrc32(first: number, second: number, secondSize: number): number {
  let shifted = first;
  for (let size = secondSize, power = X_TO_THE_8; size > 0; size = Math.floor(size / 2)) {
    if (size % 2) shifted = multiply(shifted, power);
    power = multiply(power, power);
  }
  return (shifted ^ second) >>> 0;
}
