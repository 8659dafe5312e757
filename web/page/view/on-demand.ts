import * as hooks from "preact/hooks";
import { Fragment, jsx, jsxs } from "preact/jsx-runtime";
import * as glue from "../../generated/lexlab-web";
import { addMessages } from "../catalogues";
import * as modules from "../engine/modules";
import type { Language } from "../language";
import type * as Panels from "../panels";
import * as parts from "../parts";
import * as shellContext from "../widgets/shell-context";

/** What the panels share with the page instead of bundling again. `scripts/bundle` has the same names. */
const SHARED: Record<string, unknown> = {
  "preact/hooks": hooks,
  "preact/jsx-runtime": { Fragment, jsx, jsxs },
  "lexlab-web": glue,
  "shell-context": shellContext,
  modules,
  parts,
};

/** The panels and dialogs, which a first visit does not download. */
export const panels = new parts.OnDemand(async () => {
  const part = await parts.loadPart<typeof Panels>("panels", (name) => SHARED[name]);
  for (const [language, entries] of Object.entries(part.messages)) addMessages(language as Language, entries);
  return part;
});
