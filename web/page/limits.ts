export const MAX_SOURCE_MIB = 8;
export const MAX_SOURCE_BYTES = MAX_SOURCE_MIB << 20;
export const MAX_DIALECT_BYTES = 256 << 10;

/** Whether a text takes more than `limit` bytes in UTF-8. Most texts need no encoding to tell. */
export function exceeds(text: { length: number; toString(): string }, limit: number): boolean {
  if (text.length * 3 <= limit) return false;
  return text.length > limit || new TextEncoder().encode(text.toString()).length > limit;
}
