import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LANGUAGES, type Language } from "../language";
import { escapeHtml } from "../one-file";
import { siteUrl } from "../parts";
import type { Session } from "../state/session";
import { type Options, optionPairs, THEMES, type Work } from "../state/work";
import { Choice, Switch } from "../view/controls";
import { OneFileButton } from "./one-file-button";
import { Copyable } from "./output";
import { LinkAdvice, useLink } from "./share";

const HEIGHT = 420;
type Snippet = "iframe" | "link" | "element";

function preformatted(text: string, attribute = ""): string {
  // HTML drops a line break after <pre>, and in Markdown a blank line would end the HTML.
  const body = escapeHtml(text)
    .replace(/\n(?=[ \t]*\n)/g, "&#10;")
    .replace(/^[ \t]*\n/, (blank) => `${blank.slice(0, -1)}&#10;`);
  return `<pre${attribute}>\n${body}</pre>`;
}

function elementSnippet(work: Work, options: Options): string {
  const flags = (["practice", "trivia"] as const).filter((flag) => work[flag]).map((flag) => [flag, ""]);
  const pairs = [...(work.own ? [] : [["dialect", work.dialect]]), ...optionPairs(options), ...flags];
  const attributes = pairs
    .map(([name, value]) => (value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`))
    .join("");
  return [
    `<script src="${escapeHtml(new URL("embed.js", siteUrl ?? location.href).href)}"></script>`,
    `<lexlab-playground${attributes}>`,
    ...(work.own ? [preformatted(work.own.lastGood ?? work.own.file, " data-dialect hidden")] : []),
    preformatted(work.source ?? ""),
    "</lexlab-playground>",
  ].join("\n");
}

export function EmbedDialog({ session }: { session: Session }): JSX.Element {
  const { t } = session;
  const [options, setOptions] = useState<Options>({ fixed: true });
  const [practice, setPractice] = useState(session.isPractice);
  const [snippet, setSnippet] = useState<Snippet>("iframe");
  const set = (changed: Options): void => setOptions({ ...options, ...changed });
  const work: Work = {
    ...session.work,
    panel: session.panel === "why" ? "why" : undefined,
    practice: practice || undefined,
  };
  const [frameLink, pageLink] = [useLink(work, { embed: true, ...options }), useLink(work, options)];
  const title = t("embed.frame-title", { name: session.dialect.reference?.summary.name ?? "" });
  const snippets: Record<Snippet, () => string> = {
    iframe: () =>
      `<iframe src="${escapeHtml(frameLink)}" title="${escapeHtml(title)}" width="100%" height="${HEIGHT}" allow="clipboard-write" loading="lazy" style="border: 0"></iframe>`,
    link: () => pageLink,
    element: () => elementSnippet(work, options),
  };
  // The one-file playground has no embed.js beside it.
  const kinds: Snippet[] = siteUrl ? ["iframe", "link", "element"] : ["iframe", "link"];
  const languages: [Language | "", string][] = [
    ["", t("embed.reader-language")],
    ...(Object.entries(LANGUAGES) as [Language, string][]),
  ];
  return (
    <>
      <div class="row">
        <Switch checked={options.readonly} onChange={(readonly) => set({ readonly })}>
          {t("embed.readonly")}
        </Switch>
        <Switch checked={options.fixed} onChange={(fixed) => set({ fixed })}>
          {t("embed.fixed")}
        </Switch>
        <Switch checked={practice} onChange={setPractice}>
          {t("practice.option")}
        </Switch>
        <Choice
          label={t("page.theme")}
          isLabelShown
          value={options.theme ?? "auto"}
          choices={THEMES.map((theme) => [theme, t(`page.theme-${theme}`)])}
          onChange={(theme) => set({ theme })}
        />
        <Choice
          label={t("page.language")}
          value={options.lang ?? ""}
          choices={languages}
          onChange={(lang) => set({ lang: lang || undefined })}
        />
      </div>
      <div class="preview">
        {frameLink && <iframe key={frameLink} src={frameLink} title={t("embed.preview")} />}
      </div>
      <div class="row">
        <Choice
          label={t("embed.kind")}
          isLabelShown
          value={snippet}
          choices={kinds.map((kind) => [kind, t(`embed.${kind}`)])}
          onChange={setSnippet}
        />
        <span class="hint">{t(`embed.${snippet}-hint`)}</span>
      </div>
      <Copyable t={t} label={t("embed.snippet")} text={frameLink && pageLink && snippets[snippet]()} rows={3}>
        <OneFileButton session={session} work={work} options={options} />
      </Copyable>
      <LinkAdvice session={session} link={frameLink} />
    </>
  );
}
