// Points at a place in a <textarea> whose lines do not wrap.

export function selectRange(field: HTMLTextAreaElement, start: number, end: number): void {
  field.focus();
  field.setSelectionRange(start, end);
  // Browsers do not scroll to a selection that a script has made.
  const lineCount = (text: string): number => text.split("\n").length;
  const lineHeight = field.scrollHeight / lineCount(field.value);
  const middle = (lineCount(field.value.slice(0, start)) - 0.5) * lineHeight;
  field.scrollTo(0, middle - field.clientHeight / 2);
  field.scrollIntoView({ block: "nearest" });
}

/** `line` counts from 1. */
export function selectLine(field: HTMLTextAreaElement, line: number): void {
  const lines = field.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  selectRange(field, start, start + (lines[line - 1]?.length ?? 0));
}
