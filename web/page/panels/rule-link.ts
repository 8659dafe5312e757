// Ties the chosen token to its rule in the editor, and the rule at the caret to its tokens.
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Origin, Span } from "../../generated/lexlab-web";
import type { RulesEditor } from "../editor/rules-editor";
import type { CompiledDialect } from "../state/dialect";
import type { Result } from "../state/result";
import type { ChosenRule, Selection } from "../state/selection";
import { useShell } from "../widgets/shell-context";

interface Subject {
  editor: RulesEditor | undefined;
  compiled: CompiledDialect | null;
  result: Result | null;
  selection: Selection;
  /** Undefined until the user has been in the rules. */
  caret: number | undefined;
}

function spanOf(origin: Origin | undefined): Span | undefined {
  return origin?.sort === "written" ? origin.span : undefined;
}

/** On a line with several rules, that is the one around the caret. Elsewhere the whole line counts. */
function membersAt(caret: number, file: string, origins: Origin[]): Uint8Array | undefined {
  const lineStart = file.slice(0, caret).lastIndexOf("\n") + 1;
  const lineEnd = `${file}\n`.indexOf("\n", caret);
  const touching = (from: number, to: number): Uint8Array =>
    Uint8Array.from(origins.map(spanOf), (span) =>
      Number(span !== undefined && span.start <= to && from <= span.end),
    );
  return [touching(caret, caret), touching(lineStart, lineEnd)].find((members) => members.includes(1));
}

/** Marks the one in the other, and gives a sentence about what is marked. */
export function useRuleLink({ editor, compiled, result, selection, caret }: Subject): string | undefined {
  const { t } = useShell();
  const { token } = selection;
  // The places are those in the file that was compiled, which a broken or a newer one is not.
  const origins = compiled && editor?.text === compiled.origin ? compiled.outline?.origins : undefined;

  const ruleNumber = token === null ? undefined : result?.document.ruleOf(token);
  const origin = ruleNumber === undefined ? undefined : origins?.[ruleNumber];
  const span = spanOf(origin);
  useLayoutEffect(() => editor?.showRule(span), [editor, span, token]);

  const isAtCaret = token === null && caret !== undefined;
  const rule = useMemo((): (ChosenRule & { count: number }) | null => {
    const members = isAtCaret && editor && origins && membersAt(caret, editor.text, origins);
    if (!members || !result) return null;
    const tokens = result.document.tokensOf(members);
    return { members, firstToken: tokens[0], count: tokens.length };
  }, [isAtCaret, caret, origins, result]);
  useLayoutEffect(() => {
    if (!rule) return;
    selection.chooseRule(rule);
    return () => void (selection.rule === rule && selection.chooseRule(null));
  }, [rule]);

  if (rule) return t("rules.tokens-of-rule", { count: rule.count });
  if (!origin || ruleNumber === undefined) return undefined;
  const line = editor?.text.slice(0, span?.start).split("\n").length ?? 0;
  return t(`rules.origin-${origin.sort}`, {
    kind: result?.labels[ruleNumber]?.kind ?? "",
    line: String(line),
  });
}
