// The whole playground as one HTML file. The build makes lexlab.html with this, and the page its download.

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (c) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[c] ?? "quot"};`);
}

function script(code: string, attributes = ""): string {
  // These two would end the element or keep it from ending. In our code they occur only inside strings.
  return `<script${attributes}>${code.replace(/<(?=!--|\/script)/gi, "\\u003c")}</script>`;
}

/** `parts` holds the source of each part's function, and `state` is what the file opens with. */
export function oneFile(parts: Record<string, string>, state: object | null): string {
  const registered = Object.entries(parts).map(([name, source]) => `${JSON.stringify(name)}:${source}`);
  return [
    // The mark overrules a host that declares another character set.
    "\uFEFF<!doctype html>",
    '<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="color-scheme" content="light dark"><link rel="icon" href="data:,"><title>Lexlab</title></head>',
    '<body><div id="lexlab"><p>Lexlab is loading. It needs JavaScript.</p></div>',
    script(JSON.stringify(state && { version: 1, ...state }), ' type="application/json" id="lexlab-state"'),
    script(`globalThis.lexlabParts={${registered.join(",\n")}};\nlexlabParts.app({})`),
    "</body></html>\n",
  ].join("\n");
}
