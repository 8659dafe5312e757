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

interface Props {
  t: Translate;
  label: string;
  text: string;
  /** All of the text, if `text` is only its start. */
  whole?: () => string | undefined;
  rows: number;
  isCode?: boolean;
  children?: ComponentChildren;
}

export function Copyable({ t, label, text, whole, rows, isCode, children }: Props): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState("");
  useEffect(() => setOutcome(""), [text]);
  const copy = async (): Promise<void> => {
    const all = whole ? whole() : text;
    if (all === undefined || !field.current) return;
    try {
      await navigator.clipboard.writeText(all);
      setOutcome(t("page.copied"));
    } catch {
      field.current.value = all;
      field.current.select();
      setOutcome(t(document.execCommand("copy") ? "page.copied" : "page.copy-by-hand"));
    }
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
        <button type="button" class="primary" disabled={text === ""} onClick={copy}>
          {t("page.copy")}
        </button>
        {children}
        <span role="status">{outcome}</span>
      </div>
    </div>
  );
}
