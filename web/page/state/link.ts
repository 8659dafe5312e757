// A share link's fragment: `v1.`, then in base64url the zlib stream of a line of JSON and the source.
import { fromBase64, toBase64Url } from "../base64";
import { exceeds, MAX_DIALECT_BYTES, MAX_SOURCE_BYTES } from "../limits";
import { type Options, optionPairs, parseWork, type Work } from "./work";

const VERSION = 1;
/** Two versions of a dialect file, with room for JSON's escapes. */
const MAX_UNPACKED = MAX_SOURCE_BYTES + 8 * MAX_DIALECT_BYTES;
/** zlib unpacks a byte to a kilobyte at most, so a slice overshoots the limit by little. */
const SLICE = 1024;

/** Firefox opens no longer address. */
export const MAX_LINK = 1_048_576;

export type LinkFault = "damaged" | "too-large" | "newer";

export async function packLink({ source, ...rest }: Work): Promise<string> {
  // Chat programs leave a last `_` or `-` out of a link. One more blank after the JSON gives another ending.
  for (let padding = ""; ; padding += " ") {
    const plain = new Blob([JSON.stringify(rest), padding, "\n", source ?? ""]).stream();
    const packed = await new Response(plain.pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
    const data = toBase64Url(new Uint8Array(packed));
    if (!/[-_]/.test(data.slice(-1))) return `v${VERSION}.${data}`;
  }
}

/** Null if the fragment is not one of ours. */
export async function unpackLink(fragment: string): Promise<Work | LinkFault | null> {
  const [, version, data = ""] = /^#?v(\d+)(?:\.(.*))?$/s.exec(fragment) ?? [];
  if (version === undefined) return null;
  if (Number(version) > VERSION) return "newer";
  // Mail wraps long lines, and a sentence's punctuation sticks to a link.
  const bare = data.replace(/%(20|0A|0D)/gi, "").replace(/[.,;:!?)\]>]{1,3}$/, "");
  // A link of the first release may have lost its last character in a chat. The checksum tells.
  for (const ending of bare.length % 4 === 3 ? ["", "_", "-"] : [""]) {
    const work = await unpack(bare + ending);
    if (work !== "damaged") return work;
  }
  return "damaged";
}

async function unpack(data: string): Promise<Work | LinkFault> {
  try {
    const plain = await inflate(fromBase64(data));
    if (plain === null) return "too-large";
    const headerEnd = plain.indexOf("\n");
    const source = plain.slice(headerEnd + 1);
    if (headerEnd < 0) return "damaged";
    if (exceeds(source, MAX_SOURCE_BYTES)) return "too-large";
    return shareable({ ...parseWork(JSON.parse(plain.slice(0, headerEnd))), source });
  } catch {
    return "damaged";
  }
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string | null> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (at < bytes.length) controller.enqueue(bytes.subarray(at, at + SLICE));
      else controller.close();
      at += SLICE;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MAX_UNPACKED) {
      await reader.cancel();
      return null;
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** Without the library key, with which a link could overwrite a dialect that the visitor has saved. */
export function shareable(work: Work): Work {
  if (!work.own) return work;
  const { key: _, ...own } = work.own;
  return { ...work, own };
}

export async function linkTo(page: string, work: Work, options: Options): Promise<string> {
  const url = new URL(page);
  url.search = optionPairs(options)
    .map(([name, value]) => (value ? `${name}=${encodeURIComponent(value)}` : name))
    .join("&");
  url.hash = await packLink(shareable(work));
  return url.href;
}
