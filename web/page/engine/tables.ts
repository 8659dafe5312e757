// Brings a dialect's compiled tables into the engine.
import { type Label, labelsOf, Rules } from "../../generated/lexlab-web";

/** A dialect in the engine's memory, until its `rules` are freed. */
export interface Loaded {
  tables: Uint8Array;
  rules: Rules;
  /** By the number of the rule. */
  labels: Label[];
}

export function loadTables(tables: Uint8Array): Loaded {
  const rules = new Rules(tables);
  return { tables, rules, labels: labelsOf(rules) };
}
