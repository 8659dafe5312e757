// A file that was chosen or dropped is either code or a dialect.
import { MAX_DIALECT_BYTES, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import { decodeDialectFile } from "../state/decoding";
import type { Session } from "../state/session";
import { namesRules, ruleFileName, withLineFeeds } from "../state/work";
import { dialectFor, readFile } from "./files";
import { startOwnDialect } from "./own-dialects";

export async function openFile(
  session: Session,
  file: File,
  isDialect = namesRules(file.name),
): Promise<void> {
  const [{ name }, { shell, dialect }] = [file, session];
  const refuse = (message: string): void => shell.complain(`${name}: ${message}`);
  if (!shell.engine.isReady || (isDialect ? shell.options.fixed : shell.options.readonly)) return;
  if (isDialect && file.size > 2 * MAX_DIALECT_BYTES + 2)
    return refuse(shell.t("file.dialect-too-large", { limit: MAX_DIALECT_BYTES >> 10 }));
  if (file.size > MAX_SOURCE_BYTES) return refuse(shell.t("file.too-large", { limit: MAX_SOURCE_MIB }));
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return refuse(shell.t("page.unreadable"));
  const bytes = new Uint8Array(buffer);
  if (isDialect) {
    const decoded = await decodeDialectFile(shell, { name, bytes });
    if (decoded) startOwnDialect(session, withLineFeeds(decoded.text), ruleFileName(name));
  } else {
    dialect.whenReady(() =>
      readFile(session, { name, bytes, encoding: null }, null, dialectFor(session, name)),
    );
  }
}
