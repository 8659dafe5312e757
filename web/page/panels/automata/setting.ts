// Where a lesson stands, in the shape that links, drafts and the element's attribute store it.
import type { Stage, Topic } from "../../../generated/lexlab-web";
import { fieldsOf, textOf } from "../../state/work";

export const TOPICS: Topic[] = ["nfa", "dfa", "minimal", "run"];
/** A picture or the table. */
export type Pane = Stage | "table";
const PANES: Pane[] = ["nfa", "dfa", "minimal", "table"];
/** Past the end of every chapter, and so its last step whatever the pattern. */
export const LAST_STEP = 1_000_000_000;
const TEXTBOOK_PATTERN = "(a|b)*abb";

export interface Setting {
  /** One on each line. */
  pattern: string;
  /** If given, the lesson is about these rules of the dialect. Null leaves the choice to Lexlab. */
  rules?: string[] | null | undefined;
  mode?: string | undefined;
  stage: Topic;
  /** From 0. It is stored from 1, as the page shows it. */
  step: number;
  /** What is run. Until one is typed, it is a shortest text that is accepted. */
  text?: string | undefined;
  /** The pane that is shown alone. */
  view?: Pane | undefined;
  practice?: boolean | undefined;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** `String` throws on an object such as `{"toString": 0}`. */
function isPlain(value: unknown): boolean {
  return !(value instanceof Object);
}

export function isDamaged(stored: string | undefined): boolean {
  return !!stored && !(parsed(stored) instanceof Object);
}

/** Takes what is well formed from stored data, which anyone may have edited. */
export function readSetting(stored = ""): Setting {
  const { pattern, rules, mode, stage, step, text, view, practice } = fieldsOf(parsed(stored));
  return {
    pattern: textOf(pattern) ?? TEXTBOOK_PATTERN,
    rules: Array.isArray(rules) ? rules.filter(isPlain).map(String) : rules === null ? null : undefined,
    mode: textOf(mode),
    stage: TOPICS.find((topic) => topic === stage) ?? "nfa",
    step: Number.isInteger(step) ? Math.min(Math.max(0, Number(step) - 1), LAST_STEP) : 0,
    text: textOf(text),
    view: PANES.find((pane) => pane === view),
    practice: practice === true || undefined,
  };
}

export function storeSetting(setting: Setting): string {
  return JSON.stringify({ ...setting, step: setting.step + 1 });
}
