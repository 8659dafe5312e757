// What each way in of the introduction prepares, so that its panel opens on something that works.
import { startOwnDialect } from "../actions/own-dialects";
import { loadText } from "../actions/work";
import type { Way } from "../state/introduction";
import type { Session } from "../state/session";
import { plainText } from "../widgets/text";
import { blankTemplate } from "./rule-templates";

/** A token further down would be off the screen. */
const FIRST_ROWS = 100;

function fillEmptyEditor(session: Session): void {
  const [example] = session.dialect.examples;
  if (example && session.text.source.trim() === "") loadText(session, example.name, example.text);
}

/** An operator such as `<=` shows the longest match, and a keyword a tie between two rules. */
function chooseTellingToken({ scan, selection }: Session): void {
  const rows = scan.result?.rows(0, FIRST_ROWS) ?? [];
  const row =
    rows.find(({ category, text }) => category === "operator" && plainText(text).length > 1) ??
    rows.find(({ category }) => category === "keyword") ??
    rows[0];
  if (row) selection.choose(row, false);
}

export const WAYS_IN: Record<Way, (session: Session) => void> = {
  why(session) {
    fillEmptyEditor(session);
    chooseTellingToken(session);
  },
  check(session) {
    fillEmptyEditor(session);
    session.submission.showsSample.value = true;
  },
  rules(session) {
    fillEmptyEditor(session);
    if (!session.dialect.own) startOwnDialect(session, blankTemplate(session.shell.t));
  },
};
