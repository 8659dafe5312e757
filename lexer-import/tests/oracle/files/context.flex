%%
%char
%type sym
%ignorecase
%state AFTER
Digit = [0-9]
%%
^ "#" [a-z]+                   { return sym.T_DIRECTIVE; }
"do" / " "* {Digit}+ "="       { return sym.T_DO; }
{Digit}+ / ".."                { return sym.T_BOUND; }
{Digit}+ . {Digit}+            { return sym.T_ANY_POINT; }
"--" [^\n]* $                  { return sym.T_TO_LINE_END; }
"x"+ / ("y" | "xy")            { return sym.T_LAST_CHOICE; }
"z"+ / ("zy" | "y")            { return sym.T_FIRST_CHOICE; }
end $                          { return sym.T_LAST; }
"{" !([^]* "}" [^]*) "}"       { return sym.T_BRACED; }
!(![a-z]+ | "no")              { return sym.T_SMALL_WORD; }
"(*" .*? "*)"                  { return sym.T_GREEDY; }
<AFTER> [[A-Z]--[AEIOU]]+      { yybegin(YYINITIAL); return sym.T_CONSONANTS; }
":"                            { yybegin(AFTER); return sym.T_COLON; }
\p{Greek}+                     { return sym.T_GREEK; }
\R                             { return sym.T_LINE_END; }
[^]                            { return sym.T_OTHER; }
