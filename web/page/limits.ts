export const MAX_SOURCE_MIB = 8;
export const MAX_SOURCE_BYTES = MAX_SOURCE_MIB << 20;
export const MAX_DIALECT_BYTES = 256 << 10;

/** Whether removing so many characters at once loses a text. A single character is only ever a correction. */
export function isMostOf(removed: number, length: number): boolean {
  return removed > 1 && 2 * removed > length;
}

export function utf8Length(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** Whether a text takes more than `limit` bytes in UTF-8. Most texts need no encoding to tell. */
export function exceeds(text: string, limit: number): boolean {
  return text.length * 3 > limit && (text.length > limit || utf8Length(text) > limit);
}
