/** A small language, as a course would ask for it. Σχόλιο στα ελληνικά. */
grammar G;

@header { import java.util.*; }

program   : statement* EOF ;
statement : 'if' '(' value ')' statement ('else' statement)?  # choice
          | target=NAME '=' value ';'                         # assignment
          ;
value     : value op=('*' | '/') value | value '<=' value | NAME | NUMBER | STRING | 'null' ;

// Комментарий.
NAME    : LETTER (LETTER | DIGIT)* ;
ELSE    : 'else' ;
TIMES   : '*' ;
NUMBER  : DIGIT+ ('.' DIGIT+)? ;
STRING  : '"' ('\\"' | ~["\r\n])*? '"' ;
COMMENT : '/*' .*? '*/' -> skip ;
NESTED  : '(*' (NESTED | .)*? '*)' -> channel(HIDDEN) ;
LINE    : '//' .*? ('\n' | EOF) -> skip ;
BLANK   : [ \t\r\n]+ -> skip ;

fragment LETTER : 'a'..'z' | [A-Z_\p{Greek}] ;
fragment DIGIT  : [0-9] ;
