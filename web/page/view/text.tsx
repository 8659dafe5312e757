import type { JSX } from "preact";

/** A message, with what stands between backticks as code. */
export function Prose({ text }: { text: string }): JSX.Element {
  // Code may itself be a backtick, so a span has at least one character.
  return (
    <>
      {text
        .split(/`(.+?)`(?!`)/s)
        .map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece))}
    </>
  );
}

/** A token's text as the engine escapes it, with spaces shown where they would vanish. */
export function TokenText({ text }: { text: string }): JSX.Element {
  const shown = /^(?: |\\[nrt])*$/.test(text) ? text.replaceAll(" ", "␣") : text;
  const pieces = shown.split(/(\\u\{[0-9A-F]+\})/);
  const piece = (part: string, index: number): JSX.Element | string =>
    index % 2 === 1 ? (
      <span key={index} class="invisible">{`U+${part.slice(3, -1).padStart(4, "0")}`}</span>
    ) : (
      part
    );
  return <>{pieces.map(piece)}</>;
}
