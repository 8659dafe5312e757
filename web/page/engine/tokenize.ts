import { Document, type Mistake, type ReferenceRule, Rules, type Wording } from "../../generated/lexlab-web";
import type { Result } from "../entries/lexlab-types";
import { exceeds, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import { toObjects } from "./objects";

const KEPT_DIALECTS = 16;
const compiled = new Map<string, { rules: Rules; reference: ReferenceRule[] }>();

/** An id has no `=` and no line break, and every dialect file has both. */
export function isDialectFile(dialect: string): boolean {
  return /[=\n]/.test(dialect);
}

function compile(dialect: string, wording: Wording): Rules {
  try {
    const rules = isDialectFile(dialect) ? Rules.compile(dialect, wording) : Rules.builtin(dialect);
    if (rules) return rules;
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    const { line, column, message, help } = thrown as Mistake;
    throw new SyntaxError(`Dialect file, ${line}:${column}: ${message} ${help ?? ""}`.trim());
  }
  throw new RangeError(
    `Unknown dialect ${JSON.stringify(dialect)}. Give an id from dialects(), or the text of a dialect file.`,
  );
}

export function tokenizeWith(source: string, dialect: string, trivia: boolean, wording: Wording): Result {
  if (exceeds(source, MAX_SOURCE_BYTES))
    throw new RangeError(`The source is larger than the limit of ${MAX_SOURCE_MIB} MiB.`);
  let entry = compiled.get(dialect);
  if (!entry) {
    const rules = compile(dialect, wording);
    entry = { rules, reference: rules.reference(wording).rules };
    for (const [oldest, old] of [...compiled].slice(0, -KEPT_DIALECTS)) {
      old.rules.free();
      compiled.delete(oldest);
    }
    compiled.set(dialect, entry);
  }
  let analysis: Document | undefined;
  try {
    analysis = new Document(entry.rules, source, wording);
    return toObjects(analysis, source, entry.reference, trivia, wording);
  } catch (thrown) {
    throw typeof thrown === "string" ? new RangeError(thrown) : thrown;
  } finally {
    analysis?.free();
  }
}
