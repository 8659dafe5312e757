// A file that was chosen or dropped is either code or a dialect.
import { MAX_DIALECT_BYTES, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import { decodeOrComplain, dialectFor, readFile } from "./files";
import { startOwnDialect } from "./own-dialects";
import type { Session } from "./session";
import { withLineFeeds } from "./work";

export async function openFile(
  session: Session,
  file: File,
  isDialect = /\.toml$/i.test(file.name),
): Promise<void> {
  const { name } = file;
  const refuse = (message: string): void => session.complain(`${name}: ${message}`);
  if (session.status !== "ready" || (isDialect ? session.options.fixed : session.options.readonly)) return;
  if (isDialect && file.size > 2 * MAX_DIALECT_BYTES + 2)
    return refuse(session.t("dialect.file-too-large", { limit: MAX_DIALECT_BYTES >> 10 }));
  if (file.size > MAX_SOURCE_BYTES) return refuse(session.t("file.too-large", { limit: MAX_SOURCE_MIB }));
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return refuse(session.t("page.unreadable"));
  const bytes = new Uint8Array(buffer);
  if (!isDialect) return readFile(session, { name, bytes, encoding: null }, null, dialectFor(session, name));
  const text = decodeOrComplain(session, { name, bytes }, null, null)?.text;
  if (text !== undefined) startOwnDialect(session, withLineFeeds(text));
}
