/* A lexer for CUP, with helpers, states, look-ahead and each operator that JFlex has beyond flex. */
package course.lexer;

import java_cup.runtime.*;

%%

%public
%class Lexer
%unicode
%cup
%line
%column
%state STRING
%xstate COMMENT, TEMPLATE

%{
  private final StringBuilder text = new StringBuilder();
  private int depth = 0;

  private Symbol symbol(int kind) { return new Symbol(kind, yyline + 1, yycolumn); }
  private Symbol symbol(int kind, Object value) { return new Symbol(kind, yyline + 1, yycolumn, value); }
  private void fail(String why) { System.err.println("Error on line " + (yyline + 1) + ": " + why); }
%}

%eofval{
  return symbol(sym.EOF);
%eofval}

LineEnd   = \r | \n | \r\n
Blank     = {LineEnd} | [ \t\f]
Name      = [:jletter:] [:jletterdigit:]*
Digits    = [0-9] ([0-9_]* [0-9])?
Hex       = 0 [xX] [0-9a-fA-F]{1,8}
Exponent  = [eE] [+-]? {Digits}
Consonant = [a-z--[aeiou]]
Greek     = [\p{Greek}&&\p{Lu}]

%%

<YYINITIAL> {
  "class"                     { return symbol(sym.CLASS); }
  "if" | "else"               { return new Symbol(sym.KEYWORD, yytext()); }
  "true"                      |
  "false"                     { return symbol(sym.BOOLEAN, Boolean.valueOf(yytext())); }
  ^ "#" {Consonant}+ $        { System.out.println("DIRECTIVE " + yytext()); }
  {Greek}{2}                  { return symbol(sym.CONSTANT); }
  "print" / {Blank}* "("      { return symbol(sym.CALL); }
  {Name}                      { if (yylength() > 31) fail("name too long"); else return symbol(sym.NAME, yytext()); }

  {Digits} ".."               { yypushback(2); return symbol(sym.INTEGER); }
  {Digits} | {Hex}            {
                                try { return symbol(sym.INTEGER, Integer.decode(yytext())); }
                                catch (NumberFormatException e) { fail("too large"); }
                              }
  {Digits} \. {Digits} {Exponent}? { return symbol(sym.REAL, Double.parseDouble(yytext())); }

  "<=" | "==" | \u2260        { return symbol(sym.RELATION); }
  [-+*/=<>(){};]              { switch (yycharat(0)) { case '+': return symbol(sym.PLUS); default: return symbol(sym.SIGN); } }

  \"                          { text.setLength(0); yybegin(STRING); }
  "`"                         { yybegin(TEMPLATE); }
  ' [^'\\\n] '                { return symbol(sym.CHARACTER, yytext().charAt(1)); }
  "(*"                        { depth = 1; yybegin(COMMENT); }
  "/*" ~"*/"                  { /* a comment */ }
  "<!" !([^]* "!>" [^]*) "!>" { }
  "//" .* \R?                 { }
  {Blank}+                    { }
}

<STRING> {
  \"                          { yybegin(YYINITIAL); return symbol(sym.STRING, text.toString()); }
  [^\n\r\"\\]+                { text.append(yytext()); }
  \\[nt\"\\] | \\[0-3]?[0-7]{1,2} { text.append('?'); }
  {LineEnd}                   { yybegin(YYINITIAL); fail("unterminated string"); }
}

<COMMENT> "(*"                { depth++; }
<COMMENT> "*)"                { if (--depth == 0) { yybegin(YYINITIAL); } }
<TEMPLATE> "`"                { yybegin(YYINITIAL); return symbol(sym.TEMPLATE); }
<COMMENT, TEMPLATE> [^]       { }
<COMMENT> <<EOF>>             { throw new Error("unterminated comment"); }

[^]                           { throw new RuntimeException("Illegal character <" + yytext() + ">"); }
