// Which of the introduction's ways in this browser's user has not yet taken.
import { Slot } from "./storage";

/** Each opens the panel of its name. */
export const WAYS = ["why", "check", "rules"] as const;
export type Way = (typeof WAYS)[number];

const slot = new Slot("introduction");
/** For where nothing can be stored. */
const usedInThisVisit: Way[] = [];

export function unusedWays(): Way[] {
  const stored = slot.read()?.used;
  const used: unknown[] = [...usedInThisVisit, ...(Array.isArray(stored) ? stored : [])];
  return WAYS.filter((way) => !used.includes(way));
}

export function markUsed(ways: readonly Way[]): void {
  usedInThisVisit.push(...ways);
  const unused = unusedWays();
  slot.write({ used: WAYS.filter((way) => !unused.includes(way)) });
}
