lexer grammar G;

tokens { ERROR, TEXT }
channels { NOTES }

NAME         : [a-z|A-Z]+ ;
SIGNED       : '-'? [0-9]+ ;
OPEN_STRING  : '"' -> more, pushMode(IN_STRING) ;
OPEN_RAW     : '`' -> more, mode(IN_RAW) ;
OPEN_COMMENT : '(*' -> skip, pushMode(IN_COMMENT) ;
OPEN_TAG     : '<' -> pushMode(IN_TAG) ;
NOTE         : '#' ~[\r\n]* -> channel(NOTES) ;
ODD          : '!' '\"' '?' ;
BLANK        : (' ' | '\t' | '\r'? '\n') -> skip ;

mode IN_STRING;
STRING     : '"' -> popMode ;
BROKEN     : '\n' -> type(ERROR), popMode ;
EOF_STRING : EOF -> type(ERROR) ;
PIECE      : ('\\' . | .) -> more ;

// Kraj teksta ovde završava token.
mode IN_RAW;
RAW       : ('`' | EOF) -> mode(DEFAULT_MODE) ;
RAW_PIECE : . -> more ;

// Nothing is kept here, so ANTLR never tries the rule for EOF.
mode IN_COMMENT;
DEEPER      : '(*' -> skip, pushMode(IN_COMMENT) ;
CLOSE       : '*)' -> skip, popMode ;
EOF_COMMENT : EOF -> type(ERROR) ;
INSIDE      : . -> skip ;

mode IN_TAG;
CLOSE_TAG : '>' -> popMode ;
WORD      : ~[> ]+ -> type(TEXT) ;
LEAVE     : ' ' -> more, popMode ;
