%option noyywrap
digit  [0-9]
word   a|b
quoted "{digit}"
%%
[a-z|A-Z]+\d        return T_BAR_AND_LETTER;
[{digit}]+!         return T_NAME_IN_CLASS;
{quoted}            return T_NOT_EXPANDED;
x{word}y            return T_IN_PARENTHESES;
["+"]               return T_QUOTE_IN_CLASS;
-?{digit}+          return T_SIGNED;
{digit}+.{digit}+   return T_ANY_POINT;
"/*".*?"*/"         return T_GREEDY;
"#"[^\n]*\n         ;
[a-z]+              return T_NAME;
while               return T_HIDDEN;
\s|\w               return T_HIDDEN_TOO;
[ \t\n]             ;
