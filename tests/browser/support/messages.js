import { readdirSync, readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { flatten } from "../../../scripts/bundle/plugins.js";

export const LANGUAGES = ["en", "el", "sr", "ru"];

export function catalogue(language) {
  const folder = `lexer-core/messages/${language}`;
  return new Map(
    readdirSync(folder).flatMap((file) => flatten(parse(readFileSync(`${folder}/${file}`, "utf8")))),
  );
}

/** Gives a message as the page shows it, without the backticks around code. */
export function translator(language) {
  const messages = catalogue(language);
  return (key, fields = {}) =>
    messages
      .get(key)
      .replace(/\{(\w+)\}/g, (field, name) => fields[name] ?? field)
      .replaceAll("`", "");
}
