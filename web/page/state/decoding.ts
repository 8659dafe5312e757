// Turns a file's bytes into text, or tells the user why not.
import { chooseEncoding } from "../../generated/lexlab-web";
import { type Decoded, decode } from "../engine/decode";
import { compiler, readerOf } from "../engine/modules";
import { exceeds, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import type { Shell } from "./shell";
import { ruleFileName } from "./work";

interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

function decodeOrComplain(
  shell: Shell,
  { name, bytes }: NamedBytes,
  encoding: () => string,
): Decoded | undefined {
  return shell.engine.guard(() => {
    try {
      const decoded = decode(bytes, encoding(), shell.words.wording);
      if (!exceeds(decoded.text, MAX_SOURCE_BYTES)) return decoded;
      throw shell.t("file.too-large", { limit: MAX_SOURCE_MIB });
    } catch (thrown) {
      if (typeof thrown !== "string") throw thrown;
      shell.complain(`${name}: ${thrown}`);
      return undefined;
    }
  });
}

/** `legacy` is the dialect's code page, and `chosen` the user's own choice of encoding. */
export function decodeText(
  shell: Shell,
  file: NamedBytes,
  legacy: string,
  chosen: string | null = null,
): Decoded | undefined {
  return decodeOrComplain(shell, file, () => chooseEncoding(file.bytes, chosen, legacy, shell.words.wording));
}

/** A file of rules tells its own code page, so this waits for the part that reads it. */
export async function decodeDialectFile(shell: Shell, file: NamedBytes): Promise<Decoded | undefined> {
  const fileName = ruleFileName(file.name);
  if (!fileName) await shell.need(compiler);
  const { encodingOf } = await shell.need(readerOf(new TextDecoder().decode(file.bytes), fileName));
  return decodeOrComplain(shell, file, () => encodingOf(file.bytes, shell.words.catalogue));
}
