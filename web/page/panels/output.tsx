// Clipboards and downloads fail silently in many frames, so the text is always there to select.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Translate } from "../language";

export function download(name: string, type: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** What goes to the clipboard, by media type. */
export type Flavours = { "text/plain": string; "text/html"?: string };

async function toClipboard(flavours: Flavours, field: HTMLTextAreaElement): Promise<boolean> {
  const entries = Object.entries(flavours);
  try {
    const blobs = entries.map(([type, text]) => [type, new Blob([text], { type })]);
    if (entries.length === 1) await navigator.clipboard.writeText(flavours["text/plain"]);
    else await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    return true;
  } catch {
    // The older way also works in a frame that has no permission.
    const fill = (event: ClipboardEvent): void => {
      for (const [type, text] of entries) event.clipboardData?.setData(type, text);
      event.preventDefault();
    };
    field.value = flavours["text/plain"];
    field.select();
    field.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    field.removeEventListener("copy", fill);
    return isCopied;
  }
}

interface Props {
  t: Translate;
  label: string;
  text: string;
  /** All of the text, if `text` is only its start. */
  whole?: () => string | undefined;
  /** Adds "Copy as table". */
  table?: () => Flavours | undefined;
  rows: number;
  isCode?: boolean;
  children?: ComponentChildren;
}

export function Copyable({ t, label, text, whole, table, rows, isCode, children }: Props): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState("");
  useEffect(() => setOutcome(""), [text]);
  const copy = async (flavours: Flavours | undefined): Promise<void> => {
    if (!flavours || !field.current) return;
    setOutcome(t((await toClipboard(flavours, field.current)) ? "output.copied" : "output.copy-by-hand"));
  };
  const copyText = (): Promise<void> => {
    const all = whole ? whole() : text;
    return copy(all === undefined ? undefined : { "text/plain": all });
  };
  return (
    <div class="copyable">
      <textarea
        ref={field}
        aria-label={label}
        readOnly
        rows={rows}
        wrap={isCode ? "off" : "soft"}
        value={text}
      />
      <div class="row">
        <button type="button" class="primary" disabled={text === ""} onClick={copyText}>
          {t("output.copy")}
        </button>
        {table && (
          <button type="button" title={t("export.table-hint")} onClick={() => copy(table())}>
            {t("export.table")}
          </button>
        )}
        {children}
        <span role="status">{outcome}</span>
      </div>
    </div>
  );
}
