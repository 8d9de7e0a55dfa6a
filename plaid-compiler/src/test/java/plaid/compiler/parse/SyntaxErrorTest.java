package plaid.compiler.parse;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SyntaxErrorTest {
  @TestFactory
  Stream<DynamicTest> forgottenSemicolons() {
    return inBody(
        """
        a()¶b() ==> 1:4 missing ';' at the end of this line
        n++¶b() ==> 1:4 missing ';' at the end of this line
        val a = 1 // one¶¶val b = 2¶a ==> 1:10 missing ';' at the end of this line | 3:10 missing ';' at the end of this line
        "a"¶  concat "b"; ==> 1:4 missing ';' at the end of this line
        a¶  max b.c; 1 2 ==> 1:2 missing ';' at the end of this line | 2:14 expected ';' after '1', but found '2'
        f { } val x = 1 ==> 1:6 missing ';' before 'val'
        f(a¶max b) ==> 1:4 expected ',' or ')' after 'a', but found 'max'
        """);
  }

  @TestFactory
  Stream<DynamicTest> malformedTokens() {
    return inBody(
        """
        f("abc);¶g() ==> 1:3 this string is never closed
        if (x == "a) {¶  f();¶  } ==> 1:10 this string is never closed
        f(); /* abc ==> 1:6 this comment is never closed
        f(\"""¶abc ==> 1:3 this text block is never closed
        \"""abc\""" ==> 1:1 a text block starts on the line after its \"""
        "a\\qb\\u12" ==> 1:3 '\\q' is not an escape | 1:6 '\\u' needs four hexadecimal digits
        'ab' ==> 1:1 single quotes hold exactly one character
        it's ==> 1:3 this quote is never closed
        09; 1_; 0x ==> 1:1 '09' is not a number | 1:5 '1_' is not a number | 1:9 '0x' is not a number
        0b2; 2nd ==> 1:1 '0b2' is not a number | 1:6 '2nd' is not a number
        1e999; 1e-999 ==> 1:1 '1e999' is too large for Float64 | 1:8 '1e-999' is too small for Float64
        f(“a b”) ==> 1:3 curly quotes do not make a string
        val\u00A0x\u00A0= 1 ==> 1:4 unexpected character U+00A0 (no-break space)
        a\u200B + 1 ==> 1:2 unexpected character U+200B (zero width space)
        a – b ==> 1:3 unexpected character U+2013 (en dash)
        a 😀 b ==> 1:3 unexpected character U+1F600 (grinning face)
        a # b ==> 1:3 unexpected character '#'
        #!/bin/sh¶ ==> 1:1 #! can only start a file
        """);
  }

  @TestFactory
  Stream<DynamicTest> expressions() {
    return inBody(
        """
        1 + ==> 1:5 expected an expression after '+', but found '}'
        f(a b) ==> 1:6 expected an expression after 'b', but found ')'
        f(1 "x") ==> 1:5 expected ',' or ')' after '1', but found a string
        () ==> 1:1 there is nothing between these parentheses
        f() = 1; 1++ ==> 1:1 only a variable or a field can be assigned | 1:10 only a variable or a field can be assigned
        x<-1 ==> 1:2 '<-' changes an object's state, and a number is not a state
        a @ b ==> 1:3 '@' can only follow 'new'
        fn x => x ==> 1:4 expected '(' after 'fn', but found 'x'
        fn (x) { x } ==> 1:8 expected '=>' after ')', but found '{'
        match (x) { default { } case A { } } ==> 1:13 'default' must be the last case
        match (x) { case 1 { } } ==> 1:18 expected a state after 'case', but found '1'
        match (x) { f() } ==> 1:13 expected 'case' or 'default', but found 'f'
        f { }¶else { } ==> 2:1 this 'else' belongs to nothing
        new A { f(); g(); } ==> 1:9 these braces hold the members of a state, not statements
        this <- A { this.x = 1 } ==> 1:13 these braces hold the members of a state, not statements
        """);
  }

  @TestFactory
  Stream<DynamicTest> locals() {
    return inBody(
        """
        var Integer x; ==> 1:13 the local 'x' needs a value
        val a.b = 1 ==> 1:5 the name of a local cannot hold a '.'
        private val a = 1 ==> 1:1 a local cannot be 'private'
        val (a, b) = p ==> 1:5 expected a name or a type after 'val', but found '('
        val state = 1 ==> 1:5 'state' is a reserved word, and cannot be a name
        state = 1 ==> 1:1 'state' is a reserved word, and cannot be a name
        f(default) ==> 1:3 'default' is a reserved word, and cannot be a name
        method f() { }¶import a; ==> 1:1 a method cannot be declared among statements | 2:1 an import cannot stand inside braces
        """);
  }

  @TestFactory
  Stream<DynamicTest> declarations() {
    return inFile(
        """
        package a¶method f()¶val x; ==> 1:10 missing ';' at the end of this line | 2:11 missing ';' at the end of this line
        val x¶override method m(); ==> 1:6 missing ';' at the end of this line
        f(1);¶g(2); ==> 1:1 a statement cannot stand at the top level of a file
        val x; package a; ==> 1:8 'package' must come first in the file
        import a.; ==> 1:10 expected a name after '.', but found ';'
        val x = ==> 1:8 expected an expression after '=', but found the end of the file
        method f { } ==> 1:10 expected '(' after 'f', but found '{'
        method f() = 1; ==> 1:12 expected '{' or ';' after ')', but found '='
        state A case B; ==> 1:14 expected 'of' after 'case', but found 'B'
        state A { rename a b; } ==> 1:20 expected 'as' after 'a', but found 'b'
        val List<Job jobs; ==> 1:14 expected ',' or '>' after 'Job', but found 'jobs'
        method m()[A >> ]; ==> 1:17 expected a type after '>>', but found ']'
        val { val x = 1; } y; ==> 1:11 a type lists only fields and methods to have
        """);
  }

  @TestFactory
  Stream<DynamicTest> bracketsAreBlamedByLayout() {
    return inFile(
        """
        state A {¶  method f() {¶    if (x) {¶      a();¶  }¶  method g() { }¶} ==> 3:12 this '{' is never closed
        state A {¶  val x;¶state B { } ==> 1:9 this '{' is never closed
        method f() {¶a();¶method g() {¶} ==> 1:12 this '{' is never closed
        method f() { a(fn () => { b );¶} ==> 1:25 this '{' is never closed
        method f() {¶  if (x)¶    a();¶  }¶  b();¶} ==> 4:3 this '}' closes nothing
        method f() {¶  g(h(1);¶  k();¶} ==> 2:4 this '(' is never closed
        method f() { g(1)); } ==> 1:18 this ')' closes nothing
        method f() { g(1]; } ==> 1:17 this ']' closes nothing
        """);
  }

  @TestFactory
  Stream<DynamicTest> javaHabitsInBodies() {
    return inBody(
        """
        return x; ==> 1:1 Plaid has no 'return'
        for (int i = 0; i < n; i++)¶  f(i); ==> 1:1 Plaid's 'for' takes a range or a collection, and a function
        int x = 1 ==> 1:1 a variable is declared with 'val' or 'var'
        String s; ==> 1:1 a variable is declared with 'val' or 'var'
        List<T> xs = f() ==> 1:1 a variable is declared with 'val' or 'var'
        a > 0 ? b : c ? d : e ==> 1:7 Plaid has no ? : operator
        throw new E; ==> 1:1 'throw' is a function
        switch (x) { case 1: a(); default: b(); } ==> 1:14 'case' can stand only in a match or a catch
        if (c) x = 1 ==> 1:7 the body of 'if' needs braces
        if (c)¶  f();¶else¶  g(); ==> 1:7 the body of 'if' needs braces | 3:5 the body of 'else' needs braces
        """);
  }

  @TestFactory
  Stream<DynamicTest> javaHabitsInFiles() {
    return inFile(
        """
        public class A {¶  int x;¶  void f() { return 1; }¶} ==> 1:1 Plaid has no 'class'
        state A { static void f(int a) { } } ==> 1:11 a method is declared with 'method'
        static method f() { } ==> 1:1 Plaid has no 'static'
        state A extends B { } ==> 1:9 Plaid has no 'extends'
        import static a.B.c; ==> 1:1 Plaid has no 'import static'
        """);
  }

  @TestFactory
  Stream<DynamicTest> parallelExtension() {
    return inBody(
        """
        atomic<g> { a } ==> 1:1 'atomic' belongs to the Æminium extension, which is not supported
        split<a, b> { c } ==> 1:1 'split' belongs to the Æminium extension, which is not supported
        group g = new group; ==> 1:1 'group' belongs to the Æminium extension, which is not supported
        state A<group G>; ==> 1:9 'group' belongs to the Æminium extension, which is not supported
        """);
  }

  @TestFactory
  Stream<DynamicTest> hints() {
    return hintsInBody(
        """
        a()¶b() ==> add ';' to end it before 'b' on line 3
        int count = 1 ==> write val count = ...; or, if it will change, var count = ...;
        a ? b : c ==> write if (condition) { a } else { b }, which yields a value
        this = a ==> to change the state of this object, write this <- State
        a[0] ==> Plaid has no [ ] for arrays; write a.get(i) and a.set(i, value)
        ++i ==> write n++ or n-- as a statement of its own
        i++ < 3 ==> write n++ or n-- as a statement of its own
        f(x => x) ==> a function is written fn (a, b) => result
        val x: Int = 1 ==> a type goes before the name: val Integer n = 1;
        val a, b = 1 ==> a declaration with a value declares one name: val a = 1; val b = 2;
        new A { a = 1, b = 2 } ==> statements and members are separated by ';'
        f(1 2) ==> put an operator between them, or ','
        x = !-~y ==> the prefix operators are - + ! ~; put spaces between several of them
        try { } catch (E e) { } ==> write try { ... } catch { case Type e { ... } } finally { ... }
        f("a”) ==> a curly quote does not close it; type a straight " instead
        08 ==> a leading 0 means octal, whose digits are 0 to 7; leave the 0 out
        """);
  }

  private static Stream<DynamicTest> inBody(String table) {
    return Examples.of(table, source -> summary(body(source), 1));
  }

  private static Stream<DynamicTest> inFile(String table) {
    return Examples.of(table, source -> summary(Parsed.file(source), 0));
  }

  private static Stream<DynamicTest> hintsInBody(String table) {
    return Examples.of(table, source -> body(source).errors().get(0).hints().get(0));
  }

  private static Parsed body(String statements) {
    return Parsed.file("method m() {\n" + statements + " }");
  }

  private static String summary(Parsed parsed, int linesBefore) {
    return parsed.errors().stream()
        .map(e -> (e.span().line() - linesBefore) + ":" + e.span().column() + " " + e.message())
        .collect(Collectors.joining(" | "));
  }
}
