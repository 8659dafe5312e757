%option noyywrap stack case-insensitive
%s AFTER
%x INNER
%%
^"#"[a-z]+          return T_DIRECTIVE;
^[ \t]+             return T_INDENT;
do/[ ]*[0-9]+"="    return T_DO;
[0-9]+/".."         return T_BOUND;
[0-9]+\.[0-9]*      return T_REAL;
end$                return T_LAST;
(?-i:Exact)         return T_EXACT;
(?x: a b  /* blanks mean nothing */
   | c d )          return T_SPREAD;
[a-z]{-}[aeiou]     return T_CONSONANT;
<AFTER>[aeiou]+     { BEGIN(INITIAL); return T_VOWELS; }
":"                 { BEGIN(AFTER); return T_COLON; }
<*>"("              { yy_push_state(INNER); return T_OPEN; }
<INNER>")"          { yy_pop_state(); return T_CLOSE; }
<INNER>[^()]+       return T_INSIDE;
"@"                 yymore();
(α|β|γ)+            return T_GREEK;
\x41\102            return T_HIDDEN;
.|\n                return T_OTHER;
