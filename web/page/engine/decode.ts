import { checkDecoded, chooseEncoding, type Wording } from "../../generated/lexlab-web";

export interface Decoded {
  text: string;
  encoding: string;
}

/**
 * Reads a file as the command line does. `legacy` is the dialect's code page, or null for a dialect
 * file. Throws the reason as a string if the bytes are not such a text.
 */
export function decode(
  bytes: Uint8Array,
  chosen: string | null,
  legacy: string | null,
  wording: Wording,
): Decoded {
  const encoding = chooseEncoding(bytes, chosen, legacy, wording);
  const text = new TextDecoder(encoding).decode(bytes);
  checkDecoded(text, encoding, wording);
  return { text, encoding };
}
