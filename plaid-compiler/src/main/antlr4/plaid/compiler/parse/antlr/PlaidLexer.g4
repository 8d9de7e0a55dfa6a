/*
 * Plaid's words and symbols. The input is UTF-16 units, so that an index is an offset into a String.
 *
 * Every input matches some rule: what is malformed becomes a token too, and Scanner explains it.
 */
lexer grammar PlaidLexer;

// Types that depend on where a token stands. Scanner and Classifier assign them.
tokens {
    // Operands and operators
    LITERAL, PREFIX, OPERATOR, INFIX_NAME, INCREMENT, ASSIGN, COMPOUND_ASSIGN, CHANGE, REPLACE,
    FAT_ARROW, COLON, WILDCARD,
    // A '{' that holds members, a '(' that opens a cast, and the '=' of a state declaration
    MEMBERS, CAST, STATE_IS,
    // Words that are names anywhere else
    IF, ELSE, ELSE_IF, TRY, CATCH, FINALLY, FREEZE, AS, TAKE, STATEVAL, TYPEDEF, MODIFIER,
    ANNOTATION, REMOVE, RENAME, ALIAS, ACCESS,
    // The parts of a type
    TYPE_NAME, TYPE_WITH, PERMISSION, QUALIFIER, CALLONCE, OPTIONAL, LANGLE, RANGLE, BECOMES, ARROW,
    // Text whose fault has been reported; TRUNCATED runs to the end of the file
    ERROR, TRUNCATED,
    // A symbol that has been joined to the one before it
    JOINED
}

@members {
private int lastCodePoint() {
    char last = (char) _input.LA(-1);
    return Character.isLowSurrogate(last) ? Character.toCodePoint((char) _input.LA(-2), last) : last;
}

// Java lets invisible characters into names. Only the joiners, which some scripts need, pass here.
private static boolean continuesName(int c) {
    return c == 0x200C || c == 0x200D
        || (Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
}
}

CASE    : 'case' ;
DEFAULT : 'default' ;
FN      : 'fn' ;
IMPORT  : 'import' ;
MATCH   : 'match' ;
METHOD  : 'method' ;
NEW     : 'new' ;
OF      : 'of' ;
PACKAGE : 'package' ;
STATE   : 'state' ;
THIS    : 'this' ;
VAL     : 'val' ;
VAR     : 'var' ;
WITH    : 'with' ;

LPAREN   : '(' ;
RPAREN   : ')' ;
LBRACE   : '{' ;
RBRACE   : '}' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
SEMI     : ';' ;
COMMA    : ',' ;
DOT      : '.' ;
AT       : '@' ;

// One character at a time: '>>' is one operator in an expression, and two brackets in a type.
SYMBOL : [=<>!~?:&|+\-*/^%] ;

NAME : NameStart NamePart* ;

NUMBER
    : (Digits ('.' Digits)? | '.' Digits) ([eE] [+\-] Digits)? [0-9a-zA-Z_]*
    | '0' [xX] [0-9a-fA-F_]* ('.' [0-9a-fA-F_]*)? [pP] [+\-]? Digits [a-zA-Z]*
    ;

TEXT_BLOCK          : '"""' TextBlockPart* '"""' ;
UNCLOSED_TEXT_BLOCK : '"""' TextBlockPart* ('"' '"'?)? '\\'? EOF ;
STRING              : '"' StringPart* '"' ;
CHARACTER           : '\'' (~['\\\r\n] | '\\' ~[\r\n])* '\'' ;

// It leaves the punctuation at the end of its line alone, so that brackets still pair up.
UNCLOSED_STRING : '"' (StringPart* (~[ \t);{}"\\\r\n] | '\\' ~[\r\n]?))? ;

CURLY_STRING
    : [\u201C-\u201E] (~[\u201C-\u201E"\r\n]* [\u201C-\u201E"])?
    | [\u2018\u2019] (~[\u2018\u2019'\r\n]* [\u2018\u2019'])?
    ;

// Java also ignores a control-Z at the end of a file.
WHITESPACE       : ([ \t\f\r\n]+ | '\u001A' EOF) -> skip ;
LINE_COMMENT     : '//' ~[\r\n]* -> skip ;
COMMENT          : '/*' CommentPart* '*'+ '/' -> skip ;
UNCLOSED_COMMENT : '/*' CommentPart* '*'* EOF ;
SHEBANG          : '#!' ~[\r\n]* ;
STRAY            : NonAscii | . ;

fragment NameStart     : [a-zA-Z_$] | NonAscii {Character.isJavaIdentifierStart(lastCodePoint())}? ;
fragment NamePart      : [a-zA-Z_$0-9] | NonAscii {continuesName(lastCodePoint())}? ;
fragment NonAscii      : [\u0080-\uD7FF\uE000-\uFFFF] | [\uD800-\uDBFF] [\uDC00-\uDFFF] ;
fragment Digits        : [0-9] [0-9_]* ;
fragment StringPart    : ~["\\\r\n] | '\\' ~[\r\n] ;
fragment TextBlockPart : ('"' '"'?)? (~["\\] | '\\' .) ;
fragment CommentPart   : ~'*' | '*'+ ~[*/] ;
