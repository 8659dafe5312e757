// A small language, as a course would ask for it. Σχόλιο στα ελληνικά.
import java.io.*;
%%
%unicode
%char
%type sym
%{
  StringBuilder text = new StringBuilder(); // Комментарий.
%}
LineEnd = \r | \n | \r\n
Blank   = {LineEnd}
        | [ \t\f]
Name    = [:jletter:] [:jletterdigit:]*
Integer = 0 | [1-9] [0-9]*
%xstate STRING
%%
<YYINITIAL> {
  "if"                   { return sym.T_IF; }
  else                   { return sym.T_ELSE; }
  {Name}                 { return sym.T_NAME; }
  {Integer}              |
  0 [xX] [0-9a-fA-F]{1,8} { return sym.T_INTEGER; }
  {Integer} \. \d*       { return sym.T_REAL; }
  "<=" | ">=" | == | "!=" { return sym.T_RELATION; }
  [-+*/=<>(){};]         { return sym.T_SIGN; }
  /* Komentar se čita do prvog kraja. */
  "/*" ~"*/"             { }
  "//" .*                { }
  {Blank}                { /* } */ }
  \"                     { text.setLength(0); yybegin(STRING); }
}
<STRING> {
  \"                     { yybegin(YYINITIAL); return sym.T_STRING; }
  [^\n\r\"\\]+           { text.append(yytext()); }
  \\ [\"\\n]?            { text.append(yytext()); }
  {LineEnd}              { yybegin(YYINITIAL); reportError(); }
  <<EOF>>                { reportError(); return null; }
}
[^]                      { reportError(); }
