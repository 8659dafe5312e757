// Reading a source file: its dialect, its encoding, and the offer of another dialect.
import { dialectForFile } from "../../generated/lexlab-web";
import { decode } from "../engine/decode";
import { exceeds, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import type { OpenedFile, Session } from "./session";
import { replacing } from "./undo";
import { withLineFeeds } from "./work";

/** The engine judges a text's dialect by no more than this. */
const SAMPLE = 16 << 10;

export function decodeOrComplain(
  session: Session,
  file: Pick<OpenedFile, "name" | "bytes">,
  chosen: string | null,
  legacy: string | null,
): ReturnType<typeof decode> | undefined {
  return session.guard(() => {
    try {
      const decoded = decode(file.bytes, chosen, legacy, session.wording);
      if (!exceeds(decoded.text, MAX_SOURCE_BYTES)) return decoded;
      throw session.t("file.too-large", { limit: MAX_SOURCE_MIB });
    } catch (thrown) {
      if (typeof thrown !== "string") throw thrown;
      session.complain(`${file.name}: ${thrown}`);
      return undefined;
    }
  });
}

/** Whether the editor holds a file, unedited, as read in its dialect's code page. */
export function isFileInCodePage({ file, dialect, editor }: Session): boolean {
  const legacy = dialect.reference?.summary.encoding;
  if (!file || file.encoding !== legacy || legacy === "utf-8") return false;
  return withLineFeeds(new TextDecoder(legacy).decode(file.bytes)) === editor.text;
}

/** The built-in dialect that `text` is plainly written in. `bytes` are its file, if that is in a code page. */
export function betterDialect(session: Session, text: string, bytes?: Uint8Array): string | undefined {
  const codePages = bytes ? [...new Set(session.builtins.map(({ encoding }) => encoding))] : [];
  const readings = codePages.map((name) => new TextDecoder(name).decode(bytes?.subarray(0, SAMPLE)));
  return session.guard(() =>
    session.dialect.rules?.betterDialect(text.slice(0, SAMPLE), codePages, readings),
  );
}

/** The built-in dialect that the file's extension asks for, unless the current one serves it. */
export function dialectFor(session: Session, name: string): string | undefined {
  const ownerId = dialectForFile(name);
  const owner = session.builtins.find(({ id }) => id === ownerId);
  const current = session.dialect.reference?.summary;
  const isOwnExtension = current?.extensions.some((extension) =>
    name.toLowerCase().endsWith(`.${extension}`),
  );
  const isServed = isOwnExtension || (!session.own && current?.family === owner?.family);
  return session.options.fixed || isServed ? undefined : owner?.id;
}

/** `chosen` is the user's choice of encoding, and `id` a dialect to change to. */
export function readFile(session: Session, file: OpenedFile, chosen: string | null, id?: string): void {
  const summary = session.builtins.find((builtin) => builtin.id === id) ?? session.dialect.reference?.summary;
  const decoded = decodeOrComplain(session, file, chosen, summary?.encoding ?? "utf-8");
  if (!decoded) return offerOtherReadings(session, file, summary?.encoding ?? "utf-8");
  replacing(session, session.t("page.opened", { name: file.name, encoding: decoded.encoding }), () => {
    if (id !== undefined) session.setDialect(id);
    session.give(decoded.text);
    session.update({ file: { ...file, encoding: decoded.encoding } });
  });
}

/** For a file that was refused, but that some code page could read. */
function offerOtherReadings(session: Session, file: OpenedFile, legacy: string): void {
  // Every byte has a meaning in KOI8-R, so only the kind of file can be refused.
  const encodingWith = (chosen: string | null): string | undefined =>
    session.guard(() => {
      try {
        return decode(file.bytes, chosen, "koi8-r", session.wording).encoding;
      } catch {
        return undefined;
      }
    });
  if (file.bytes.subarray(0, 1024).includes(0) || !encodingWith("koi8-r")) return;
  session.update({ file: { ...file, encoding: null } });
  if (session.options.fixed || encodingWith(null) !== "koi8-r") return;
  const misread = new TextDecoder(legacy).decode(file.bytes.subarray(0, SAMPLE));
  const id = betterDialect(session, misread, file.bytes);
  const better = session.builtins.find((builtin) => builtin.id === id);
  if (better && session.notice) {
    const label = session.t("page.switch-to", { name: better.name });
    session.complain(session.notice.text, { label, run: () => readFile(session, file, null, better.id) });
  }
}
