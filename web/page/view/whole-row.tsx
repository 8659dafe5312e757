// What a row has no room for is shown under the table.
import { Fragment, type JSX } from "preact";
import type { Result } from "../state/result";
import { useShell } from "../widgets/shell-context";
import { TokenText } from "../widgets/text";

/** Past this many characters, the editor is the place to read a token. */
const WIDTH = 10_000;

/** Whether a cell ends in an ellipsis, be it the browser's or the engine's. */
export function isShortened(row: Element): boolean {
  const content = new Range();
  return [...row.children].some((cell) => {
    content.selectNodeContents(cell);
    const isCut = content.getBoundingClientRect().width > cell.getBoundingClientRect().width;
    return isCut || cell.textContent?.endsWith("…");
  });
}

export function WholeRow({ result, index }: { result: Result; index: number }): JSX.Element {
  const { t } = useShell();
  const { kind = "", text = [], value = [] } = result.rows(index, index + 1, WIDTH)[0] ?? {};
  const cells = { kind: [{ text: kind, isBadge: false }], text, value };
  return (
    <dl class="whole-row" tabIndex={0}>
      {Object.entries(cells).map(
        ([column, pieces]) =>
          pieces.length > 0 && (
            <Fragment key={column}>
              <dt>{t(`column.${column}`)}</dt>
              <dd>
                <TokenText pieces={pieces} />
              </dd>
            </Fragment>
          ),
      )}
    </dl>
  );
}
