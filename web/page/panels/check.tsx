import type { JSX } from "preact";
import type { Session } from "../state/session";

export function CheckPanel({ session }: { session: Session }): JSX.Element {
  return <p>{session.listing}</p>;
}
