import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Row } from "../../generated/lexlab-web";
import type { Translate } from "../language";
import type { Result } from "../state/result";
import type { Session } from "../state/session";
import { TokenText } from "./text";
import { useVirtualRows } from "./virtual-rows";

const COLUMNS = ["number", "kind", "text", "category", "position", "value"];

interface Props {
  session: Session;
  result: Result;
  isPrinting: boolean;
}

export function TokenTable({ session, result, isPrinting }: Props): JSX.Element {
  const { t } = session;
  const scroller = useRef<HTMLElement>(null);
  const virtual = useVirtualRows(scroller, result.rowCount, session);
  const [spoken, setSpoken] = useState("");
  const chosenRow = session.chosen === null ? undefined : result.analysis.rowOf(session.chosen);
  useLayoutEffect(() => {
    if (chosenRow !== undefined) virtual.reveal(chosenRow);
  }, [chosenRow, virtual.visibleCount]);

  const choose = (row: Row | undefined, takesFocus: boolean): void => {
    if (!row) return;
    session.editor.select(row.start, row.end, takesFocus);
    // The end token is empty, so the caret alone would choose its neighbour.
    session.chosen = row.token;
    setSpoken(`${row.number} ${row.kind} ${row.text} ${row.line}:${row.column}`);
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
  const longestKind = result.rules.reduce((longest, { kind }) => Math.max(longest, kind.length), 0);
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
              onDblClick={() => session.update({ panel: "why" })}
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
      <td class="column-text" title={row.text.length > 12 ? row.text : undefined}>
        <span class={`lexeme token ${row.category}`}>
          <TokenText text={row.text} />
        </span>
      </td>
      <td class="column-category">{row.category}</td>
      <td class="column-position">{`${row.line}:${row.column}`}</td>
      <td class="column-value" title={row.value && row.value.length > 8 ? row.value : undefined}>
        <TokenText text={row.value ?? ""} />
      </td>
    </>
  );
}
