import { checkDecoded, type Wording } from "../../generated/lexlab-web";

export interface Decoded {
  text: string;
  encoding: string;
}

/** Reads a file as the command line does. Throws the reason as a string if the bytes are not such a text. */
export function decode(bytes: Uint8Array, encoding: string, wording: Wording): Decoded {
  const text = new TextDecoder(encoding).decode(bytes);
  checkDecoded(text, encoding, wording);
  return { text, encoding };
}
