/* Pmf0 as a course would write it for flex. The benchmarks import it. */
%option noyywrap
%x COMMENT

DIGIT [0-9]

%%
"let"      return T_Let;
"in"       return T_In;
"end"      return T_End;
"skip"     return T_Skip;
"if"       return T_If;
"then"     return T_Then;
"else"     return T_Else;
"fi"       return T_Fi;
"while"    return T_While;
"do"       return T_Do;
"for"      return T_For;
"break"    return T_Break;
"return"   return T_Return;
"read"     return T_Read;
"write"    return T_Write;
"int"      return T_Int;
"double"   return T_Double;
"bool"     return T_Bool;
"string"   return T_String;
"null"     return T_Null;
"+"        return T_Plus;
"-"        return T_Minus;
"*"        return T_Star;
"/"        return T_Slash;
"%"        return T_Percent;
"\\"       return T_Backslash;
"<"        return T_Less;
"<="       return T_LessEqual;
">"        return T_Greater;
">="       return T_GreaterEqual;
"="        return T_Assign;
"=="       return T_Equal;
"!="       return T_NotEqual;
"&&"       return T_And;
"||"       return T_Or;
"!"        return T_Not;
";"        return T_Semicolon;
","        return T_Comma;
"."        return T_Dot;
"("        return T_LeftParen;
")"        return T_RightParen;
true|false return T_BoolConstant;
[A-Za-z][A-Za-z0-9_]* return T_Identifier;
{DIGIT}+|0[xX][0-9a-fA-F]+ return T_IntConstant;
{DIGIT}+"."{DIGIT}*([eE][+-]?{DIGIT}+)? return T_DoubleConstant;
\"[^"\r\n]*\" return T_StringConstant;

[ \t\r\n]+      ;
"//"[^\r\n]*    ;
"/*"            BEGIN(COMMENT);
<COMMENT>"*/"   BEGIN(INITIAL);
<COMMENT>.|\n   ;
.               fprintf(stderr, "Error: stray character\n");
