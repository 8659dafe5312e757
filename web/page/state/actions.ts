// What replaces the user's code or dialect, always with a way back.
import { dialectForFile, examples, type FixRecord } from "../../generated/lexlab-web";
import { decode } from "../engine/decode";
import { exceeds, MAX_DIALECT_BYTES, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import type { OpenedFile, Session } from "./session";
import { readLibrary, updateLibrary } from "./storage";
import type { OwnDialect } from "./work";

function holdsExample(session: Session): boolean {
  const { text } = session.editor;
  return text.trim() === "" || session.examples.some(([, example]) => example === text);
}

function withUndo(session: Session, text: string, change: () => void): void {
  const { dialectId, own, file } = session;
  const source = session.editor.text;
  change();
  const run = (): void => {
    session.setDialect(dialectId, own);
    session.editor.load(source);
    session.update({ notice: null, file });
  };
  session.update({ notice: { text, endsWithTyping: true, action: { label: session.t("page.undo"), run } } });
}

/** Typed code stays. An untouched example gives way to one of the new dialect. */
export function pickDialect(session: Session, id: string, own?: OwnDialect): void {
  const isExample = session.examples.some(([, example]) => example === session.editor.text);
  switchDialect(session, id, own);
  if (isExample && !own && !session.original?.source && !session.file)
    session.editor.load(examples(id)[0]?.[1] ?? "");
}

export function switchDialect(session: Session, id: string, own?: OwnDialect): void {
  const legacy = session.dialect.reference?.summary.encoding;
  const change = (): void => session.setDialect(id, own);
  if (session.own && session.own.key === undefined)
    withUndo(session, session.t("page.left-unsaved-dialect"), change);
  else change();
  // A file that was read in the old dialect's code page is read again in the new one's.
  const { file } = session;
  if (file && file.encoding === legacy && readsAs(session, file) === session.editor.text)
    readFile(session, file, null);
}

/** Puts an example or a test into the editor. */
export function loadText(session: Session, name: string, text: string): void {
  const load = (): void => {
    session.editor.load(text);
    session.update({ file: null, notice: null });
  };
  if (holdsExample(session)) load();
  else withUndo(session, session.t("page.loaded-example", { name }), load);
}

export function reset(session: Session): void {
  const { original } = session;
  if (!original) return;
  withUndo(session, session.t("page.was-reset"), () => {
    session.setDialect(original.dialect, original.own);
    session.editor.load(original.source ?? session.examples[0]?.[1] ?? "");
    session.update({ file: null });
  });
}

export function applyFix(session: Session, fix: FixRecord | null | undefined, count: number): void {
  if (fix)
    withUndo(session, session.t("page.fixed", { count }), () => session.editor.replace(fix, count === 1));
}

export async function openFile(
  session: Session,
  file: File,
  isDialect = /\.toml$/i.test(file.name),
): Promise<void> {
  const refuse = (message: string): void => session.complain(`${file.name}: ${message}`);
  if (session.status !== "ready" || (isDialect ? session.options.fixed : session.options.readonly)) return;
  if (isDialect && file.size > 2 * MAX_DIALECT_BYTES + 2)
    return refuse(session.t("dialect.file-too-large", { limit: MAX_DIALECT_BYTES >> 10 }));
  if (file.size > MAX_SOURCE_BYTES) return refuse(session.t("file.too-large", { limit: MAX_SOURCE_MIB }));
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return refuse(session.t("page.unreadable"));
  const bytes = new Uint8Array(buffer);
  if (!isDialect) return readFile(session, { name: file.name, bytes, encoding: null }, null);
  const text = decodeOrComplain(session, { name: file.name, bytes }, null, null)?.text;
  if (text !== undefined) startOwnDialect(session, text.replace(/\r\n?/g, "\n"));
}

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

function readsAs(session: Session, { bytes, encoding }: OpenedFile): string | undefined {
  return encoding === null
    ? undefined
    : session.guard(() => new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n"));
}

/** The built-in dialect that the file's extension asks for, unless the current one serves it. */
function dialectFor(session: Session, name: string): string | undefined {
  const ownerId = dialectForFile(name);
  const owner = session.builtins.find(({ id }) => id === ownerId);
  const current = session.dialect.reference?.summary;
  const isOwnExtension = current?.extensions.some((extension) =>
    name.toLowerCase().endsWith(`.${extension}`),
  );
  const isServed = isOwnExtension || (!session.own && current?.family === owner?.family);
  return session.options.fixed || isServed ? undefined : owner?.id;
}

export function readFile(session: Session, file: OpenedFile, chosen: string | null): void {
  const id = file.encoding === null ? dialectFor(session, file.name) : undefined;
  const summary = session.builtins.find((builtin) => builtin.id === id) ?? session.dialect.reference?.summary;
  const decoded = decodeOrComplain(session, file, chosen, summary?.encoding ?? "utf-8");
  if (!decoded) {
    // The choice of encodings is offered only for a file that one of them could read.
    const isText = !file.bytes.subarray(0, 1024).includes(0) && session.guard(() => canDecode(session, file));
    session.update({ file: isText ? { ...file, encoding: null } : session.file });
    return;
  }
  withUndo(session, session.t("page.opened", { name: file.name, encoding: decoded.encoding }), () => {
    if (id !== undefined) session.setDialect(id);
    session.editor.load(decoded.text);
    session.update({ file: { ...file, encoding: decoded.encoding } });
  });
}

function canDecode(session: Session, file: OpenedFile): boolean {
  try {
    // Every byte has a meaning in this code page, so only the kind of file can be refused.
    return decode(file.bytes, "koi8-r", "koi8-r", session.wording).text !== "";
  } catch {
    return false;
  }
}

export function startOwnDialect(session: Session, file: string): void {
  // Opening the same file twice makes no second copy.
  const key = readLibrary().find((saved) => saved.file === file)?.key;
  pickDialect(session, session.dialectId, { file, ...(key !== undefined && { key }) });
  saveOwnDialect(session);
  session.update({ panel: "rules" });
}

export function editOwnDialect(session: Session, file: string): void {
  const { own, dialect } = session;
  const lastGood = own ? dialect.origin : null;
  session.setDialect(session.dialectId, { ...own, file, ...(lastGood !== null && { lastGood }) });
  if (own?.key !== undefined) saveOwnDialect(session);
}

export function saveOwnDialect(session: Session): void {
  if (!session.own) return;
  const key = session.own.key ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
  const name = session.dialect.reference?.summary.name ?? session.t("page.unnamed-dialect");
  if (updateLibrary(key, { ...session.own, key, name })) session.own = { ...session.own, key };
  else session.complain(session.t("page.dialect-not-saved"));
  session.changed();
}

export function deleteOwnDialect(session: Session): void {
  const { own } = session;
  if (own?.key === undefined) return;
  updateLibrary(own.key, null);
  session.setDialect(session.dialectId);
  const run = (): void => {
    session.setDialect(session.dialectId, own);
    session.update({ notice: null });
    saveOwnDialect(session);
  };
  session.update({
    notice: { text: session.t("page.deleted-dialect"), action: { label: session.t("page.undo"), run } },
  });
}
