// The files that an own dialect starts from.
import type { Translate } from "../language";

export function blankTemplate(t: Translate): string {
  return `format = 1
id = "mine"
name = "${t("rules.default-name")}"

# ${t("rules.template-words")}
[keywords]
IF = "if"
THEN = "then"

[operators]
ASSIGN = "="
LESS = "<"
LESS_EQUAL = "<="

[punctuation]
SEMICOLON = ";"

# ${t("rules.template-patterns")}
[[rule]]
kind = "NAME"
category = "identifier"
pattern = '[A-Za-z_][A-Za-z0-9_]*'

[[rule]]
kind = "NUMBER"
category = "number"
pattern = '[0-9]+'

# ${t("rules.template-delimited")}
[[rule]]
kind = "STRING"
category = "string"
open = '"'
close = '"'

[[rule]]
kind = "COMMENT"
category = "comment"
open = "//"

# ${t("rules.template-sample")}
[[sample]]
name = "${t("rules.sample-name")}"
text = '''
limit = 18; // ${t("rules.sample-name")}
if age <= limit then fare = "half";
'''
`;
}

export function extendingTemplate(t: Translate, id: string, name: string): string {
  return `format = 1
id = "my-${id}"
name = "${name}+"
extends = "${id}"

# ${t("rules.template-extends")}
# [[rule]]
# kind = "HASH_COMMENT"
# category = "comment"
# open = "#"
`;
}

/** A built-in file, under a name of its own. */
export function copyOf(file: string, id: string, name: string): string {
  return file.replace(/^id = .*/m, `id = "my-${id}"`).replace(/^name = .*/m, `name = "${name}+"`);
}
