package plaid.compiler.parse;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DeclarationTest {
  @TestFactory
  Stream<DynamicTest> files() {
    return Examples.ofFiles(
        """
        package a.b; import c.D; val x = 1; import e.*; ==> package a.b; import c.D; import e.*; val x = 1
        package a.state; import b.new.C ==> package a.state; import b.new.C
        #!/usr/bin/env plaid¶method main() { }; ; ==> method main() {}
        val größe = 1; val 名前 = 2; val 𝑥$ = 3 ==> val größe = 1; val 名前 = 2; val 𝑥$ = 3
        @test method a() { }¶@b.c @d state S¶@e val x; ==> method a() {}; state S; val x
        method ?(x) { a ? b : c } ==> method ?(x) {((a ? b) : c)}
        """);
  }

  @TestFactory
  Stream<DynamicTest> states() {
    return Examples.ofFiles(
        """
        state A; state B { } state C = { }; state D ==> state A; state B = []; state C = []; state D
        state A state B case of A override method m(); ==> state A; state B of A; override method m()
        state A case of p.P { val x; } ==> state A of p.P = [val x]
        state A case of P = B with { val x; } ==> state A of P = <B with [val x]>
        state A case of P { remove x; }¶= B ==> state A of P[remove x] = B
        state A case of P { val x; } with B ==> state A of P = <[val x] with B>
        state A case of P with { val x; } ==> state A of P = [val x]
        state A { val x; } with B; ==> state A = <[val x] with B>
        state A¶case of f(1)¶{¶} ==> state A of f(1) = []
        stateval A = B with C; typedef state D = E ==> stateval A = <B with C>; stateval D = E
        stateval A { private var n = 0 } ==> stateval A = [private var n = 0]
        synchronized state A; immutable state B ==> synchronized state A; immutable state B
        state A { state b = B; state C case of b } ==> state A = [state b = B; state C of b]
        """);
  }

  @TestFactory
  Stream<DynamicTest> members() {
    return Examples.ofFiles(
        """
        val a, b; var c; d = 1; ==> val a; val b; var c; d = 1
        method a(); method b(x, y) { } method c() ==> method a(); method b(x, y) {}; method c()
        method +(o); method <+>(a, b); method <(o); method -() ==> method +(o); method <+>(a, b); method <(o); method -()
        overrides method a(); requires val b; override c = 1 ==> override method a(); requires val b; override c = 1
        val P.f = 1; p.Q.g = 2; method P.m(); method P.+(o) ==> val P::f = 1; p.Q::g = 2; method P::m(); method P::+(o)
        stateval s = A { remove a; rename b as c; } ==> stateval s = A[remove a; rename b c]
        stateval s = A { alias + as plus; access x as y } ==> stateval s = A[alias + plus; access x y]
        stateval s = A { remove ==; remove remove; } ==> stateval s = A[remove ==; remove remove]
        remove = 1; override=-2; take = 3; stateval = 4 ==> remove = 1; override = (-2); take = 3; stateval = 4
        method remove(as); method unique(none) ==> method remove(as); method unique(none)
        """);
  }
}
