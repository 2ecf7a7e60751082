type Numeric = number | bigint;

// A number holds every decimal of up to 15 digits, and no two of them as the same number.
const EXACT_BELOW = 1e15;

/** The answer from whole numbers that are small enough to be exact, or else `undefined`. */
function byScaling(value: number, divisor: number): boolean | undefined {
  for (let scale = 1; scale < EXACT_BELOW; scale *= 10) {
    const step = Math.round(divisor * scale);
    if (step / scale !== divisor) continue;
    const whole = Math.round(value * scale);
    if (Math.abs(whole) >= EXACT_BELOW || Math.abs(step) >= EXACT_BELOW) break;
    return whole / scale === value && whole % step === 0;
  }
  return undefined;
}

/** 19.99 is 1999 with the exponent -2. */
function toDecimal(value: Numeric): { digits: bigint; exponent: number } {
  if (typeof value === 'bigint') return { digits: value, exponent: 0 };
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

function byDigits(value: Numeric, divisor: Numeric): boolean {
  const dividend = toDecimal(value);
  const step = toDecimal(divisor);
  if (step.digits === 0n) return false;
  const shift = dividend.exponent - step.exponent;
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift >= 0
    ? (dividend.digits * scale) % step.digits === 0n
    : dividend.digits % (step.digits * scale) === 0n;
}

function isFiniteNumeric(value: Numeric): boolean {
  return typeof value === 'bigint' || Number.isFinite(value);
}

/** Reads each number as the decimal that it prints as, so that 19.99 is a multiple of 0.01. */
export function isMultipleOf(value: Numeric, divisor: Numeric): boolean {
  if (typeof value === 'number' && typeof divisor === 'number') {
    if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return value % divisor === 0;
    const answer = byScaling(value, divisor);
    if (answer !== undefined) return answer;
  }
  return isFiniteNumeric(value) && isFiniteNumeric(divisor) && byDigits(value, divisor);
}
