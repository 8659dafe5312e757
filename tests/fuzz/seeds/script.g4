/** A lexer with modes, channels, recursion, loops that are not greedy and each command. */
lexer grammar Script;

options { caseInsensitive = false; }
tokens { INDENT, TEXT }
channels { COMMENTS }

@header { package course.lexer; }
@members { int depth = 0; boolean isStrict() { return depth > 0; } }

IF      : 'if' ;
ELSE    : 'else' ;
WHILE options { caseInsensitive = true; } : 'while' ;
BOOLEAN : 'true' | 'false' ;
NAME    : LETTER (LETTER | DIGIT)* ;

INTEGER : '0' | [1-9] ('_'? DIGIT)* | '0' [xX] HEX+ ;
REAL    : DIGIT+ '.' DIGIT* EXPONENT? | '.' DIGIT+ ;
STRICT  : '===' {isStrict()}? ;

RELATION : '<=' | '>=' | '==' | '\u2260' ;
SIGN     : [+\-*/=<>;,] ;
OPEN     : '(' { depth++; } ;
CLOSE    : ')' { depth--; } ;
BRACE    : '{' -> pushMode(DEFAULT_MODE) ;
UNBRACE  : '}' -> popMode ;

CHARACTER : '\'' (ESCAPE | ~['\\\r\n]) '\'' ;
RAW       : '"""' .*? '"""' -> type(TEXT) ;
QUOTE     : '"' -> more, mode(STRING) ;
TICK      : '`' -> pushMode(TEMPLATE) ;

NESTED  : '(*' (NESTED | .)*? '*)' -> skip ;
COMMENT : '/*' .*? ('*/' | EOF) -> channel(COMMENTS) ;
LINE    : '//' ~('\r' | '\n')* -> channel(HIDDEN) ;
BLANK   : [ \t\r\n\u000C]+ -> skip ;
STRAY   : . ;

fragment LETTER   : 'a'..'z' | [A-Z_\p{Greek}] | '\u{1F600}' ;
fragment DIGIT    : [0-9] ;
fragment HEX      : DIGIT | [a-fA-F] ;
fragment EXPONENT : [eE] ('+' | '-')?? DIGIT+ ;
fragment ESCAPE   : '\\' ([nrt'"\\] | 'u' HEX HEX HEX HEX) ;

mode STRING;
STRING_END   : '"' -> type(TEXT), mode(DEFAULT_MODE) ;
UNCLOSED     : '\n' -> mode(DEFAULT_MODE) ;
STRING_PIECE : (ESCAPE | ~["\\\n])+ -> more ;

mode TEMPLATE;
HOLE          : '${' -> pushMode(DEFAULT_MODE) ;
TEMPLATE_END  : '`' -> popMode ;
TEMPLATE_TEXT : ~[`$]+ | '$' ;
