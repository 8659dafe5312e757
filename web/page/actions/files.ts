// Reading a source file: its dialect, its encoding, and the offer of another dialect.
import {
  couldBeText,
  type DialectSummary,
  isCodePage,
  isInDoubt,
  ownerOf,
  servesFile,
} from "../../generated/lexlab-web";
import { candidates } from "../engine/modules";
import { decodeText } from "../state/decoding";
import type { ActiveDialect } from "../state/dialect";
import type { Session } from "../state/session";
import type { OpenedFile, SourceText } from "../state/text";
import { withLineFeeds } from "../state/work";
import { replacing } from "./undo";

/** The engine judges a text's dialect by no more than this. */
const SAMPLE = 16 << 10;

/** Whether the editor holds a file, unedited, as read in its dialect's code page. */
export function isFileInCodePage(
  { file: { value: file }, source }: SourceText,
  { encoding }: ActiveDialect,
): boolean {
  if (file?.encoding !== encoding || encoding === "utf-8") return false;
  return withLineFeeds(new TextDecoder(encoding).decode(file.bytes)) === source;
}

/** The built-in dialect that `source` is plainly written in. `bytes` are its file, if that is in a code page. */
export async function betterDialect(
  { shell, dialect }: Session,
  source: string,
  bytes?: Uint8Array,
): Promise<DialectSummary | undefined> {
  const { compiled } = dialect;
  const sample = source.slice(0, SAMPLE);
  if (!compiled || !shell.engine.guard(() => isInDoubt(compiled.rules, sample))) return undefined;
  // Nobody has asked for the offer, so a failure is not reported. The next edit tries again.
  const all = await candidates.load().catch(() => undefined);
  if (compiled !== dialect.compiled) return undefined;
  const codePages = bytes ? [...new Set(dialect.builtins.map(({ encoding }) => encoding))] : [];
  const readings = codePages.map((name) => new TextDecoder(name).decode(bytes?.subarray(0, SAMPLE)));
  return dialect.builtin(shell.engine.guard(() => all?.better(compiled.rules, sample, codePages, readings)));
}

/** The built-in dialect that the file's extension asks for, unless the current one serves it. */
export function dialectFor(
  { shell, dialect: { compiled, own, kinds } }: Session,
  name: string,
): string | undefined {
  // A flex, JFlex or ANTLR file names no extensions, and whatever is opened is meant for it.
  if (shell.options.fixed || kinds) return undefined;
  return shell.engine.guard(() =>
    compiled && servesFile(compiled.rules, !own, name) ? undefined : ownerOf(name),
  );
}

/** `chosen` is the user's choice of encoding, and `id` a dialect to change to. */
export function readFile(session: Session, file: OpenedFile, chosen: string | null, id?: string): void {
  const { shell, text, dialect } = session;
  const legacy = dialect.builtin(id)?.encoding ?? dialect.encoding;
  const decoded = decodeText(shell, file, legacy, chosen);
  if (!decoded) return void offerOtherReadings(session, file, legacy);
  replacing(session, shell.t("page.opened", { name: file.name, encoding: decoded.encoding }), () => {
    if (id !== undefined) dialect.choose(id);
    text.give(decoded.text);
    text.file.value = { ...file, encoding: decoded.encoding };
  });
}

/** For a file that was refused, but that some code page could read. */
async function offerOtherReadings(session: Session, file: OpenedFile, legacy: string): Promise<void> {
  const { shell, text } = session;
  if (!shell.engine.guard(() => couldBeText(file.bytes))) return;
  text.file.value = { ...file, encoding: null };
  if (shell.options.fixed || !isCodePage(file.bytes)) return;
  const refusal = shell.notice.value;
  const misread = new TextDecoder(legacy).decode(file.bytes.subarray(0, SAMPLE));
  const better = await betterDialect(session, misread, file.bytes);
  if (better && refusal && refusal === shell.notice.value) {
    const label = shell.t("page.switch-to", { name: better.name });
    shell.complain(refusal.text, { label, run: () => readFile(session, file, null, better.id) });
  }
}
