import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Row } from "../../generated/lexlab-web";
import type { Translate } from "../language";
import type { Result } from "../state/result";
import type { Selection } from "../state/selection";
import { useShell } from "../widgets/shell-context";
import { plainText, TokenText } from "../widgets/text";
import { useVirtualRows } from "./virtual-rows";
import { isShortened, WholeRow } from "./whole-row";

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
  /** The row that was last chosen here, and not by the caret. */
  const [pointed, setPointed] = useState<Row>();
  const [isOpened, setOpened] = useState(false);
  const { token, rule } = selection;
  const shownToken = token ?? rule?.firstToken;
  const shownRow = shownToken === undefined ? undefined : result.document.rowOf(shownToken);
  const chosenRow = token === null ? undefined : shownRow;
  useLayoutEffect(() => {
    if (shownRow !== undefined) virtual.reveal(shownRow);
  }, [shownRow, virtual.visibleCount]);
  useLayoutEffect(() => {
    const row = pointed?.token === token && scroller.current?.querySelector("[aria-selected=true]");
    // A row that is scrolled out of sight stays as it was.
    if (row !== null) setOpened(row ? isShortened(row) : false);
  });

  const choose = (row: Row | undefined, takesFocus: boolean): void => {
    if (!row) return;
    selection.choose(row, takesFocus);
    setPointed(row);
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
  const sizes = {
    "--above": `${isPrinting ? 0 : virtual.above}px`,
    "--below": `${isPrinting ? 0 : virtual.below}px`,
    ...useColumnWidths(rows, result),
  };
  return (
    <>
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
                  {column === "position" && <span>{t("page.place")}</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr
                key={from + index}
                class={
                  rule?.members[result.document.ruleOf(row.token) ?? 0]
                    ? "of-rule"
                    : row.problem
                      ? `has-${row.problem}`
                      : undefined
                }
                aria-rowindex={from + index + 2}
                aria-selected={from + index === chosenRow}
                onClick={(event) =>
                  choose(row, (event as MouseEvent as PointerEvent).pointerType !== "touch")
                }
                onDblClick={onExplain}
              >
                <Cells row={row} t={t} />
              </tr>
            ))}
          </tbody>
        </table>
        {result.rowCount === 0 && <p class="empty">{t("page.no-match")}</p>}
        {result.source === "" && <p class="empty">{t("page.no-code")}</p>}
        <span class="unseen" aria-live="polite">
          {pointed && `${pointed.number} ${pointed.kind} ${plainText(pointed.text)} ${placeOf(pointed)}`}
        </span>
      </section>
      {isOpened && chosenRow !== undefined && <WholeRow result={result} index={chosenRow} />}
    </>
  );
}

function placeOf({ line, column }: Row): string {
  return `${line}:${column}`;
}

/** The longest entry of each column, in characters. Under one dialect they only grow, so scrolling is calm. */
function useColumnWidths(rows: Row[], { labels }: Result): Record<string, number> {
  const widths = useMemo((): Record<string, number> => ({}), [labels]);
  for (const row of rows) {
    const { number, kind, text, value } = row;
    const cells = { number, kind, text: plainText(text), place: placeOf(row), value: plainText(value) };
    for (const [column, cell] of Object.entries(cells))
      widths[`--${column}-width`] = Math.max(widths[`--${column}-width`] ?? 0, String(cell).length);
  }
  return widths;
}

function Cells({ row, t }: { row: Row; t: Translate }): JSX.Element {
  return (
    <>
      <td class="column-number">
        {row.problem && (
          <span class={`sign sign-${row.problem}`} role="img" aria-label={t(`page.${row.problem}`)} />
        )}
        <span>{row.number}</span>
      </td>
      <td class={`column-kind token ${row.category}`}>{row.kind}</td>
      <td class="column-text">
        <span class={`lexeme token ${row.category}`}>
          <TokenText pieces={row.text} />
        </span>
      </td>
      <td class="column-category">{row.category}</td>
      <td class="column-position">{placeOf(row)}</td>
      <td class="column-value">
        <TokenText pieces={row.value} />
      </td>
    </>
  );
}
