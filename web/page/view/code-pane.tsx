import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Example } from "../../generated/lexlab-web";
import type { OpenedFile, SourceText } from "../state/text";
import { FileButton } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";

const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "windows-1253",
  "iso-8859-2",
  "iso-8859-5",
  "iso-8859-7",
  "koi8-r",
  "ibm866",
];

interface Props {
  text: SourceText;
  examples: Example[];
  /** Whether an example or a file may replace the code. */
  canLoad: boolean;
  isPrinting: boolean;
  earlierButton: ComponentChildren;
  onExample(example: Example): void;
  onFile(file: File): void;
  onEncoding(file: OpenedFile, encoding: string): void;
  /** What stands under the editor. */
  children: ComponentChildren;
}

export function CodePane({
  text,
  examples,
  canLoad,
  isPrinting,
  earlierButton,
  children,
  ...on
}: Props): JSX.Element {
  const { t, options } = useShell();
  const file = text.file.value;
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (host.current ? text.editor.attach(host.current) : undefined), [text]);
  return (
    <div class="pane code-pane">
      {(!options.embed || file) && (
        <div class="bar">
          <h2>{file?.encoding ? file.name : t("page.code")}</h2>
          {file && <EncodingPicker file={file} onChange={(encoding) => on.onEncoding(file, encoding)} />}
          <span class="spacer" />
          {!options.embed && earlierButton}
          {canLoad && <ExamplePicker examples={examples} source={text.source} onChange={on.onExample} />}
          {canLoad && <FileButton label={t("page.open")} onFile={on.onFile} />}
        </div>
      )}
      <div class="editor" ref={host} style={{ "--lines": text.editor.lineCount }} />
      {isPrinting && <pre class="printed-source">{numbered(text.source)}</pre>}
      {children}
    </div>
  );
}

function numbered(text: string): string {
  return text
    .split("\n")
    .map((line, index) => `${String(index + 1).padStart(4)}  ${line}`)
    .join("\n");
}

interface ExamplePickerProps {
  examples: Example[];
  source: string;
  onChange(example: Example): void;
}

function ExamplePicker({ examples, source, onChange }: ExamplePickerProps): JSX.Element | null {
  const { t } = useShell();
  const pick = (wanted: string): void => examples.filter(({ name }) => name === wanted).forEach(onChange);
  if (examples.length === 0) return null;
  return (
    <select
      aria-label={t("page.example")}
      value={examples.find(({ text }) => text === source)?.name ?? ""}
      onChange={(event) => pick(event.currentTarget.value)}
    >
      <option value="" disabled>
        {t("page.examples")}
      </option>
      {examples.map(({ name }) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}

function EncodingPicker({
  file,
  onChange,
}: {
  file: OpenedFile;
  onChange(encoding: string): void;
}): JSX.Element {
  const { t } = useShell();
  return (
    <select
      aria-label={t("page.encoding")}
      value={file.encoding ?? ""}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {file.encoding === null && (
        <option value="" disabled>
          {t("page.read-as", { name: file.name })}
        </option>
      )}
      {[...new Set([...ENCODINGS, file.encoding ?? "utf-8"])].map((encoding) => (
        <option key={encoding} value={encoding}>
          {encoding}
        </option>
      ))}
    </select>
  );
}
