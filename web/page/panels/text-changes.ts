// How two versions of a text differ.
import { isMostOf } from "../limits";

/** The length of what both start with. */
export function sharedStart(old: string, text: string): number {
  let head = 0;
  while (head < old.length && old[head] === text[head]) head++;
  return head;
}

/** Whether one change takes away most of a text. */
export function losesMost(old: string, text: string): boolean {
  const [head, shorter] = [sharedStart(old, text), Math.min(old.length, text.length)];
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return isMostOf(old.length - head - tail, old.length);
}
