import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Dialog } from "../panels";
import { loadText } from "../state/actions";
import { dialectFor, readFile } from "../state/files";
import { openFile } from "../state/open-file";
import type { OpenedFile, Session } from "../state/session";
import { FileButton } from "./controls";
import { EarlierButton } from "./earlier-button";
import { Guarded } from "./guarded";
import { Problems } from "./problems";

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
  session: Session;
  isPrinting: boolean;
  openDialog(dialog: Dialog): void;
}

export function CodePane({ session, isPrinting, openDialog }: Props): JSX.Element {
  const { t, result, options, file } = session;
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (host.current ? session.editor.attach(host.current) : undefined), [session]);
  const canLoad = !options.readonly && !options.embed && !session.isConcealed;
  return (
    <div class="pane code-pane">
      {(!options.embed || file) && (
        <div class="bar">
          <h2>{file?.encoding ? file.name : t("page.code")}</h2>
          {file && <EncodingPicker session={session} file={file} />}
          <span class="spacer" />
          {!options.embed && <EarlierButton session={session} onClick={() => openDialog("earlier")} />}
          {canLoad && <ExamplePicker session={session} />}
          {canLoad && <FileButton label={t("page.open")} onFile={(chosen) => openFile(session, chosen)} />}
        </div>
      )}
      <div class="editor" ref={host} style={{ "--lines": session.editor.lineCount }} />
      {isPrinting && <pre class="printed-source">{numbered(session.editor.text)}</pre>}
      {result && !session.isConcealed && (
        <Guarded session={session}>
          <Problems session={session} result={result} isPrinting={isPrinting} />
        </Guarded>
      )}
    </div>
  );
}

function numbered(text: string): string {
  return text
    .split("\n")
    .map((line, index) => `${String(index + 1).padStart(4)}  ${line}`)
    .join("\n");
}

function ExamplePicker({ session }: { session: Session }): JSX.Element | null {
  const examples = new Map(session.own ? [] : session.examples);
  const current = [...examples].find(([, text]) => text === session.editor.text)?.[0];
  if (examples.size === 0) return null;
  return (
    <select
      aria-label={session.t("page.example")}
      value={current ?? ""}
      onChange={({ currentTarget: { value } }) => loadText(session, value, examples.get(value) ?? "")}
    >
      <option value="" disabled>
        {session.t("page.examples")}
      </option>
      {[...examples.keys()].map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}

function EncodingPicker({ session, file }: { session: Session; file: OpenedFile }): JSX.Element {
  return (
    <select
      aria-label={session.t("page.encoding")}
      value={file.encoding ?? ""}
      onChange={({ currentTarget: { value } }) =>
        readFile(session, file, value, file.encoding === null ? dialectFor(session, file.name) : undefined)
      }
    >
      {file.encoding === null && (
        <option value="" disabled>
          {session.t("page.read-as", { name: file.name })}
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
