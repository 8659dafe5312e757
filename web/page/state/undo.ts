// The notice with "Undo" that follows a change which the user did not type.
import type { Session } from "./session";

/** Undo takes back what `change` did, and nothing that was done since. */
export function withUndo(session: Session, text: string, change: () => void): void {
  const { dialectId, own, file } = session;
  const [source, given] = [session.editor.text, session.given.source];
  change();
  const after = { dialectId: session.dialectId, rules: session.own?.file, source: session.editor.text };
  const run = (): void => {
    const hasChangedDialect = dialectId !== after.dialectId || own?.file !== after.rules;
    const isDialectAsLeft = session.dialectId === after.dialectId && session.own?.file === after.rules;
    if (hasChangedDialect && isDialectAsLeft) session.setDialect(dialectId, own);
    if (source !== after.source) {
      session.editor.load(source);
      session.given.source = given;
    }
    session.update({ notice: null, file });
  };
  session.update({ notice: { text, endsWithTyping: true, action: { label: session.t("page.undo"), run } } });
}

/** For a change that replaces the work. What was typed also goes to "Earlier work", which outlasts a reload. */
export function replacing(session: Session, text: string, change: () => void): void {
  session.keepTypedWork();
  withUndo(session, text, change);
}
