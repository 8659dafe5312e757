import * as preact from "preact";
import * as hooks from "preact/hooks";
import * as jsxRuntime from "preact/jsx-runtime";
import * as glue from "../../generated/lexlab-web";
import { addMessages } from "../catalogues";
import * as rulesEditor from "../editor/rules-editor";
import * as modules from "../engine/modules";
import type { Language } from "../language";
import type * as Panels from "../panels";
import * as parts from "../parts";
import * as shellContext from "../widgets/shell-context";

/** What the panels share with the page instead of bundling again. `scripts/bundle` has the same names. */
const SHARED: Record<string, unknown> = {
  preact,
  "preact/hooks": hooks,
  "preact/jsx-runtime": jsxRuntime,
  "lexlab-web": glue,
  "rules-editor": rulesEditor,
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
