/*
 * Plaid's phrases, over the tokens that Classifier has prepared.
 *
 * The grammar is LL(1), and a test keeps it so. ANTLR therefore never has to predict, parsing is
 * linear, and a fault is noticed at the first token that cannot be right.
 *
 * Every ';' that may be left out is supplied before this grammar sees it: by Classifier, or after
 * a state by Recovery.
 */
parser grammar PlaidParser;

options { tokenVocab = PlaidLexer; }

compilationUnit : (packageClause | importClause | member)* EOF ;
packageClause   : 'package' path ';' ;
importClause    : 'import' path WILDCARD? ';' ;
path            : NAME ('.' NAME)* ;

// Declarations

members : MEMBERS member* '}' ;

member
    : ';'
    | traitOperation
    | modifier* (variable | initialization | methodDeclaration | stateDeclaration)
    ;

modifier : MODIFIER | ANNOTATION path ;

traitOperation
    : REMOVE NAME ';'
    | (RENAME | ALIAS | ACCESS) NAME AS NAME ';'
    ;

variable          : ('val' | 'var' | TAKE) type? path (ASSIGN expression | (',' NAME)+)? ';' ;
initialization    : path ASSIGN expression ';' ;
methodDeclaration : 'method' type? path signature block? ';' ;

// Braces that end a superstate are read as part of it. States.splitAtBraces makes them the body.
stateDeclaration
    : ('state' | STATEVAL | TYPEDEF 'state') NAME typeParameters?
      ( 'case' 'of' superstate=expression (STATE_IS definition=expression)?
      | STATE_IS definition=expression
      | members ('with' definition=expression)?
      )?
      ';'
    ;

signature  : typeParameters? parameters environment? ;
parameters : '(' (parameter (',' parameter)*)? ')' ;
parameter  : change? NAME ;

// Statements and expressions

block : '{' statement* '}' ;

statement
    : ';'
    | expression ';'
    | modifier* (variable | stateDeclaration)
    ;

// A flat list, however long. OperatorChain gives it its precedence.
expression : prefix* primary suffix* (infix prefix* primary suffix* | ascription)* ;

prefix
    : PREFIX
    | 'new'
    | FREEZE
    | CAST type ')'
    | functionHead
    ;

functionHead : 'fn' signature (COLON type)? FAT_ARROW ;

primary
    : LITERAL
    | NAME
    | 'this'
    | arguments
    | block
    | members
    | conditional
    | matchExpression
    | tryExpression
    ;

suffix
    : '.' NAME
    | arguments
    | block
    | members
    | typeArguments
    | INCREMENT
    ;

infix      : OPERATOR | INFIX_NAME | 'with' | '@' | ASSIGN | COMPOUND_ASSIGN | CHANGE | REPLACE ;
ascription : AS type ;
arguments  : '(' (expression (',' expression)*)? ')' ;

// An 'if' with no 'else' is an ordinary call.
conditional : branch (ELSE_IF branch)* (ELSE block)? ;
branch      : IF arguments block ;

matchExpression : 'match' arguments cases ;
tryExpression   : TRY body=block (CATCH cases)? (FINALLY cleanup=block)? ;
cases           : '{' (matchCase | ';')* '}' ;
matchCase       : ('case' pattern | 'default') NAME? block ;
pattern         : (NAME | 'this' | arguments) ('.' NAME)* typeArguments? ;

// Types

type           : permission* (arrowType | OPTIONAL? shape (TYPE_WITH shape)*) ;
permission     : PERMISSION (LANGLE TYPE_NAME RANGLE)? ;
arrowType      : CALLONCE? '(' (entry (',' entry)*)? ')' environment? ARROW type ;
shape          : TYPE_NAME ('.' TYPE_NAME)* typeArguments? | members ;
change         : type (BECOMES type)? ;
environment    : '[' (entry (',' entry)*)? ']' ;
entry          : change (NAME | 'this')? | 'this' ;
typeArguments  : LANGLE type (',' type)* RANGLE ;
typeParameters : LANGLE typeParameter (',' typeParameter)* RANGLE ;
typeParameter  : QUALIFIER* NAME ('case' 'of' type)? ;
