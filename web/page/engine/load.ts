import instantiate from "../../generated/lexlab-web";
import { fromBase64 } from "../base64";
import { loadPart, siteUrl } from "../parts";

let loading: Promise<unknown> | undefined;

/** Starts the WebAssembly once, however many playgrounds the page has. */
export function loadEngine(): Promise<unknown> {
  loading ??= engineBytes().then((bytes) => instantiate({ module_or_path: bytes }));
  return loading;
}

async function engineBytes(): Promise<BufferSource> {
  // Bytes, not a stream: streaming would depend on the host's MIME type.
  if (siteUrl && siteUrl.origin === window.origin && siteUrl.protocol.startsWith("http")) {
    const response = await fetch(new URL("lexlab-web_bg.wasm", siteUrl)).catch(() => null);
    const bytes = await response?.arrayBuffer().catch(() => null);
    // A host may answer with its login page.
    if (bytes && new TextDecoder().decode(bytes.slice(0, 4)) === "\0asm") return bytes;
  }
  return fromBase64((await loadPart<{ default: string }>("engine")).default);
}
