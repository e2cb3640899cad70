const DIGIT = /\p{Nd}/u;
/** In thousands, or in the Indian lakhs and crores. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/;

/** Unicode keeps the digits of each script in a run of ten that starts at zero. */
export function toLatinDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let distance = 0;
    while (DIGIT.test(String.fromCodePoint(code - distance - 1))) distance++;
    return String(distance % 10);
  });
}

/** Without grouping or rounding, so that `parseNumber` reads the same number back. */
export function formatNumber(value: number, locale: string): string {
  return value.toLocaleString(locale, { useGrouping: false, maximumSignificantDigits: 21 });
}

function readUnsigned(text: string, decimalMark: string, groupMark: string): number | undefined {
  const [whole = '', fraction = '', ...rest] = text.split(decimalMark);
  const groups = whole.replaceAll(groupMark, '_').replace(/[\s'’٬]/g, '_');
  const digits = GROUPED.test(groups) ? groups.replaceAll('_', '') : groups;
  if (rest.length || !/^\d+$/.test(digits + fraction)) return undefined;

  const value = Number(`${digits}.${fraction}`);
  // A larger number would arrive with other digits than were typed.
  return value <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

/** Reads a number as people of a locale type it. What is unclear gives `undefined`, never a guess. */
export function parseNumber(typed: string, locale: string): number | undefined {
  const sample = (1234567.8).toLocaleString(locale, { numberingSystem: 'latn' });
  const [groupMark = ',', decimalMark = '.'] = [sample.at(-6), sample.at(-2)];
  const signed = toLatinDigits(typed)
    .replace(/\p{Cf}/gu, '')
    .replaceAll('．', '.')
    .replace(/[，،]/g, ',')
    .replaceAll('٫', decimalMark)
    .trim();
  const text = signed.replace(/^[-+−－]/, '');

  // Some keypads offer only the other mark. It is taken as decimal where it cannot be a grouping.
  const isOtherDecimal = /^\d*[.,]\d+$/.test(text) && !GROUPED.test(text.replace(/[.,]/, '_'));
  const value = readUnsigned(
    isOtherDecimal ? text.replace(/[.,]/, decimalMark) : text,
    decimalMark,
    groupMark,
  );
  return value && /^[-−－]/.test(signed) ? -value : value;
}
