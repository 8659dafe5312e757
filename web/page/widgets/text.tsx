import type { JSX } from "preact";
import type { Piece } from "../../generated/lexlab-web";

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

/** A token's text as the engine shows it. */
export function TokenText({ pieces }: { pieces: Piece[] }): JSX.Element {
  return (
    <>
      {pieces.map(({ text, isBadge }, index) =>
        isBadge ? (
          <span key={index} class="invisible">
            {text}
          </span>
        ) : (
          text
        ),
      )}
    </>
  );
}

export function plainText(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join("");
}
