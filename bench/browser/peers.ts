// Chevrotain and moo, given the rules that bench/native writes and set up as their guides advise.
import { createToken, Lexer, type TokenType } from "chevrotain";
import moo from "moo";

/** In the order to try them. The rule for names is last. */
export interface PeerRule {
  kind: string;
  role: "trivia" | "keyword" | "name" | "other";
  source: string;
  literal: boolean;
}

export interface Peer {
  /** An object for each token but trivia, with its text, offsets, line and column. */
  tokenize(text: string): unknown[];
  /** The same tokens, each as `kind start end`. */
  describe(text: string): string[];
}

function patternOf({ source, literal }: PeerRule): string | RegExp {
  return literal ? source : new RegExp(source);
}

export function chevrotainPeer(rules: PeerRule[], positionTracking: "full" | "onlyOffset"): Peer {
  const tokenType = (rule: PeerRule, index: number, longer?: TokenType): TokenType =>
    createToken({
      name: `${rule.kind}_${index}`,
      label: rule.kind,
      pattern: patternOf(rule),
      ...(rule.role === "trivia" && { group: Lexer.SKIPPED }),
      ...(rule.role === "keyword" && longer && { longer_alt: longer }),
    });
  const name = tokenType(rules.at(-1) as PeerRule, rules.length);
  const types = [...rules.slice(0, -1).map((rule, index) => tokenType(rule, index, name)), name];
  // `ensureOptimizations` throws unless the look-up by first character is in use.
  const lexer = new Lexer(types, { ensureOptimizations: true, positionTracking });
  return {
    tokenize: (text) => lexer.tokenize(text).tokens,
    describe: (text) =>
      lexer
        .tokenize(text)
        .tokens.map(
          ({ tokenType, startOffset, image }) =>
            `${tokenType.LABEL} ${startOffset} ${startOffset + image.length}`,
        ),
  };
}

export function mooPeer(rules: PeerRule[]): Peer {
  const keywords = rules.filter((rule) => rule.role === "keyword" && rule.literal);
  const spellings = (kind: string): string[] =>
    keywords.filter((rule) => rule.kind === kind).map(({ source }) => source);
  const type = moo.keywords(Object.fromEntries(keywords.map(({ kind }) => [kind, spellings(kind)])));
  const nameGoesOn = /\[[^[]*\](?=\*$)/.exec(rules.at(-1)?.source ?? "")?.[0];
  const spec: Record<string, moo.Rule[]> = {};
  for (const rule of rules.filter((rule) => !keywords.includes(rule))) {
    // `moo.keywords` takes only exact spellings, so a keyword in any case is a pattern that ends with its word.
    const match = rule.role === "keyword" ? new RegExp(`${rule.source}(?!${nameGoesOn})`) : patternOf(rule);
    const lineBreaks = /WHITESPACE|NEWLINE|BLOCK_COMMENT|StringLiteral/.test(rule.kind);
    const key =
      rule.role === "trivia" ? "trivia" : rule.role === "keyword" ? `${rule.kind} ${rule.source}` : rule.kind;
    spec[key] = [...(spec[key] ?? []), { match, lineBreaks, ...(rule.role === "name" && { type }) }];
  }
  const lexer = moo.compile(spec);
  const tokenize = (text: string): moo.Token[] => {
    const tokens: moo.Token[] = [];
    lexer.reset(text);
    for (let token = lexer.next(); token; token = lexer.next()) {
      if (token.type !== "trivia") tokens.push(token);
    }
    return tokens;
  };
  return {
    tokenize,
    describe: (text) =>
      tokenize(text).map(
        ({ type, offset, text }) => `${type?.split(" ")[0]} ${offset} ${offset + text.length}`,
      ),
  };
}
