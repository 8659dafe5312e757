// Small flex, JFlex and ANTLR files.

/** A right scanner for the built-in `c-minus`. */
export const FLEX = String.raw`%option noyywrap
%x NOTE
DIGIT [0-9]
%%
"/*"            { BEGIN(NOTE); }
<NOTE>"*/"      { BEGIN(INITIAL); }
<NOTE>.|\n      { }
<NOTE><<EOF>>   { yyerror("unclosed comment"); return 0; }
else            return ELSE;
if              return IF;
int             return INT;
float           return FLOAT;
return          return RETURN;
void            return VOID;
while           return WHILE;
"<="            return LTE;
">="            return GTE;
"=="            return EQ;
"!="            return NEQ;
"[]"            return ARRAY;
[-+*/<>=;,()\[\]{}] return yytext[0];
[A-Za-z]+       return NAME;
{DIGIT}+        return NUMBER;
{DIGIT}+\.|{DIGIT}*\.{DIGIT}+ return REAL;
[ \t\r\n]+      { }
.               { yyerror("stray character"); }
%%
`;

/** Takes the sign for a part of the number, in this line. */
export const SIGNED_RULE = "-?{DIGIT}+      return NUMBER;";
export const SIGNED_FLEX = FLEX.replace("{DIGIT}+        return NUMBER;", SIGNED_RULE);

export const JFLEX = String.raw`import java_cup.runtime.Symbol;
%%
%class Sums
%cup
%%
"if"      { return new Symbol(sym.IF); }
[a-z]+    { return new Symbol(sym.WORD, yytext()); }
[0-9]+    { return new Symbol(sym.DIGITS, yytext()); }
\s+       { }
[^]       { throw new Error("Illegal character"); }
`;

/** On one line, and without `=`. */
export const ANTLR = String.raw`lexer grammar Sums; IF: 'if'; ID: [a-z]+; INT: [0-9]+; WS: [ \t\r\n]+ -> skip;`;

export const SOURCE = "if a 12";
/** Each file with its name, and the kinds that it gives `SOURCE`. */
export const RULE_FILES = [
  { tool: "flex", file: FLEX, name: "scanner.l", kinds: "IF NAME NUMBER EOF" },
  { tool: "JFlex", file: JFLEX, name: "Sums.flex", kinds: "IF WORD DIGITS EOF" },
  { tool: "ANTLR", file: ANTLR, name: "Sums.g4", kinds: "IF ID INT EOF" },
];

export const RUSSIAN_COMMENT = "/* Лексический анализатор для учебного языка */";
/** `FLEX` under that comment, as an editor on a Russian Windows saves it. */
export const WINDOWS_FLEX = Buffer.from(
  [...`${RUSSIAN_COMMENT}\n${FLEX}`.replaceAll("\n", "\r\n")].map((letter) => {
    const code = letter.charCodeAt(0);
    return code < 0x80 ? code : code - 0x410 + 0xc0;
  }),
);
