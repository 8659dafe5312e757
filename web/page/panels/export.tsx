import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Format } from "../../generated/lexlab-web";
import { exceeds } from "../limits";
import type { Result } from "../state/result";
import type { OpenedFile } from "../state/text";
import { Choice } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";
import { asSaved, lineEndsOf } from "./line-ends";
import { Copyable, download, type Flavours } from "./output";
import type { Inspector } from "./tools";

const PREVIEW_BYTES = 100_000;
const MAX_EXPORT_MIB = 256;
type FileFormat = Exclude<Format, "html" | "tabs">;
const FILES: Record<FileFormat, [extension: string, type: string]> = {
  csv: ["csv", "text/csv"],
  json: ["json", "application/json"],
  markdown: ["md", "text/markdown"],
  latex: ["tex", "application/x-tex"],
  course: ["txt", "text/plain"],
};

interface Props {
  inspector: Inspector;
  result: Result;
  trivia: boolean;
  file: OpenedFile | null;
}

export function ExportDialog({ inspector, result, trivia, file }: Props): JSX.Element {
  const { t, engine, words } = useShell();
  const [format, setFormat] = useState<FileFormat>("csv");
  const [isTooLarge, setTooLarge] = useState(false);
  const subject = useMemo(
    () => ({ tables: result.tables, source: asSaved(result.source, file) }),
    [result, file],
  );
  const lineEnds = useMemo(() => lineEndsOf(subject.source).join(", "), [subject]);
  const options = { trivia, file: file?.name ?? "-", encoding: file?.encoding ?? "utf-8" };
  const exported = (wanted: Format, limit: number): string =>
    engine.guard(() => inspector.exported(subject, { ...options, format: wanted, limit }, words.catalogue)) ??
    "";
  const preview = useMemo(() => exported(format, PREVIEW_BYTES), [format, subject]);
  const whole = (wanted: Format = format): string | undefined => {
    const text = exported(wanted, MAX_EXPORT_MIB << 20);
    const isCut = exceeds(text, MAX_EXPORT_MIB << 20);
    setTooLarge(isCut);
    return isCut ? undefined : text;
  };
  const table = (): Flavours | undefined => {
    const html = whole("html");
    return html === undefined ? undefined : { "text/html": html, "text/plain": whole("tabs") ?? "" };
  };
  const save = (): void => {
    const [[extension, type], text] = [FILES[format], whole()];
    // Without the byte-order mark, Excel reads a CSV in the local code page.
    if (text !== undefined)
      download(`tokens.${extension}`, `${type};charset=utf-8`, format === "csv" ? `\uFEFF${text}` : text);
  };
  const formats = (Object.keys(FILES) as FileFormat[]).map((name) => [name, t(`export.${name}`)] as const);
  return (
    <>
      <div class="row">
        <Choice
          label={t("export.format")}
          isLabelShown
          value={format}
          choices={formats}
          onChange={setFormat}
        />
        {lineEnds !== "" && <span class="hint">{t("export.line-ends", { ends: lineEnds })}</span>}
      </div>
      <Copyable
        t={t}
        label={t("export.text")}
        text={preview.slice(0, PREVIEW_BYTES)}
        whole={whole}
        table={table}
        rows={14}
        isCode
      >
        <button type="button" onClick={save}>
          {t("output.download")}
        </button>
        <button type="button" onClick={() => print()}>
          {t("export.print")}
        </button>
      </Copyable>
      {exceeds(preview, PREVIEW_BYTES) && <p class="hint">{t("export.preview-cut")}</p>}
      {isTooLarge && <p role="alert">{t("export.too-large", { limit: MAX_EXPORT_MIB })}</p>}
    </>
  );
}
