import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { Shell } from "../state/shell";

/** Every view speaks and may complain, so the shell is not passed from hand to hand. */
export const ShellContext = createContext(new Shell({}));

export function useShell(): Shell {
  return useContext(ShellContext);
}
