import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Row } from "../../generated/lexlab-web";
import type { Translate } from "../language";
import type { Result } from "../state/result";
import type { Selection } from "../state/selection";
import { useShell } from "../widgets/shell-context";
import { plainText, TokenText } from "../widgets/text";
import { useVirtualRows } from "./virtual-rows";

const COLUMNS = ["number", "kind", "text", "category", "position", "value"];

interface Props {
  result: Result;
  selection: Selection;
  isPrinting: boolean;
  onExplain(): void;
}

export function TokenTable({ result, selection, isPrinting, onExplain }: Props): JSX.Element {
  const { t } = useShell();
  const scroller = useRef<HTMLElement>(null);
  const virtual = useVirtualRows(scroller, result.rowCount, selection);
  const [spoken, setSpoken] = useState("");
  const chosenRow = selection.token === null ? undefined : result.document.rowOf(selection.token);
  useLayoutEffect(() => {
    if (chosenRow !== undefined) virtual.reveal(chosenRow);
  }, [chosenRow, virtual.visibleCount]);

  const choose = (row: Row | undefined, takesFocus: boolean): void => {
    if (!row) return;
    selection.choose(row, takesFocus);
    setSpoken(`${row.number} ${row.kind} ${plainText(row.text)} ${row.line}:${row.column}`);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const page = virtual.visibleCount;
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
      Enter: 0,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const row = Math.max(0, Math.min(result.rowCount - 1, (chosenRow ?? -1) + move));
    choose(result.rows(row, row + 1)[0], event.key === "Enter");
  };

  const [from, to] = isPrinting ? [0, result.rowCount] : [virtual.from, virtual.to];
  const rows = result.rows(from, to, isPrinting ? 2 ** 31 : undefined);
  const longestKind = result.labels.reduce((longest, { kind }) => Math.max(longest, kind.length), 0);
  const sizes = {
    "--above": `${isPrinting ? 0 : virtual.above}px`,
    "--below": `${isPrinting ? 0 : virtual.below}px`,
    "--kind": Math.min(24, Math.max(8, longestKind)),
    "--digits": Math.max(3, String(rows.at(-1)?.number ?? 0).length),
  };
  return (
    <section
      class="table-scroller"
      ref={scroller}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and its arrow keys choose a row
      tabIndex={0}
      aria-label={t("page.table-keys")}
      onScroll={virtual.onScroll}
      onKeyDown={onKeyDown}
    >
      <table class="tokens" aria-label={t("page.tokens")} aria-rowcount={result.rowCount + 1} style={sizes}>
        <thead>
          <tr aria-rowindex={1}>
            {COLUMNS.map((column) => (
              <th key={column} scope="col" class={`column-${column}`}>
                <span>{t(`column.${column}`)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr
              key={from + index}
              class={row.problem ? `has-${row.problem}` : undefined}
              aria-rowindex={from + index + 2}
              aria-selected={from + index === chosenRow}
              onClick={(event) => choose(row, (event as MouseEvent as PointerEvent).pointerType !== "touch")}
              onDblClick={onExplain}
            >
              <Cells row={row} t={t} />
            </tr>
          ))}
        </tbody>
      </table>
      {result.rowCount === 0 && <p class="empty">{t("page.no-match")}</p>}
      <span class="unseen" aria-live="polite">
        {spoken}
      </span>
    </section>
  );
}

function Cells({ row, t }: { row: Row; t: Translate }): JSX.Element {
  const [text, value] = [plainText(row.text), plainText(row.value)];
  return (
    <>
      <td class="column-number">
        {row.problem && (
          <span class={`sign sign-${row.problem}`} role="img" aria-label={t(`page.${row.problem}`)} />
        )}
        {row.number}
      </td>
      <td class={`column-kind token ${row.category}`} title={row.kind.length > 14 ? row.kind : undefined}>
        {row.kind}
      </td>
      <td class="column-text" title={text.length > 12 ? text : undefined}>
        <span class={`lexeme token ${row.category}`}>
          <TokenText pieces={row.text} />
        </span>
      </td>
      <td class="column-category">{row.category}</td>
      <td class="column-position">{`${row.line}:${row.column}`}</td>
      <td class="column-value" title={value.length > 8 ? value : undefined}>
        <TokenText pieces={row.value} />
      </td>
    </>
  );
}
