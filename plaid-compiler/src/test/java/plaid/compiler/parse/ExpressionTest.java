package plaid.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import plaid.compiler.syntax.Expr;

class ExpressionTest {
  @TestFactory
  Stream<DynamicTest> precedence() {
    return Examples.ofStatements(
        """
        a + b * c - d ==> ((a + (b * c)) - d)
        a || b && c | d ^ e & f ==> (a || (b && (c | (d ^ (e & f)))))
        a & b == c <= d >>> e + f % g ==> (a & (b == (c <= (d >>> (e + (f % g))))))
        a << b >> c != d ==> (((a << b) >> c) != d)
        a + b max c || d <+> e ==> (((a + b) max (c || d)) <+> e)
        (a + b) * c ==> ((a + b) * c)
        -a.b(c) * !d ==> ((-a.b(c)) * (!d))
        a = b.c = d + 1 ==> (set a = (set b.c = (d + 1)))
        a <+> (1, 2) ==> (a <+> tuple(1, 2))
        xs map fn (x) => x + 1 max 2 ==> (xs map (fn(x) => ((x + 1) max 2)))
        fn () => n = n + 1 ==> (fn() => (set n = (n + 1)))
        fn (a) => fn (b) => { } ==> (fn(a) => (fn(b) => {}))
        1 + match (x) { default { 2 } } * 3 ==> (1 + ((match x default {2}) * 3))
        1 + if (c) { 2 } else { 3 } + 4 ==> ((1 + ifElse(c)({2})({3})) + 4)
        (a ? b) : c ==> ((a ? b) : c)
        """);
  }

  @TestFactory
  Stream<DynamicTest> operatorRuns() {
    return Examples.ofStatements(
        """
        x=-1 ==> (set x = (-1))
        a*-b&&!c ==> ((a * (-b)) && (!c))
        x+=-1; x==-1; x>>-1 ==> (set x += (-1)); (x == (-1)); (x >> (-1))
        fn(x)=>-x ==> (fn(x) => (-x))
        !!a; -~a; - -a ==> (!(!a)); (-(~a)); (-(-a))
        a --> b ++ c -- d ==> (((a --> b) ++ c) -- d)
        a +++ b *-- c ==> ((a +++ b) *-- c)
        a +/* c */b *// d¶c ==> (a + (b * c))
        x<-this.s ==> (change x <- this.s)
        a ! b ==> (a ! b)
        o.+(1) ==> o.+(1)
        """);
  }

  @TestFactory
  Stream<DynamicTest> sugar() {
    return Examples.ofStatements(
        """
        n++; o.n-- ==> (set n += 1); (set o.n -= 1)
        f(n++, m--); x = n++ ==> f((set n += 1), (set m -= 1)); (set x = (set n += 1))
        a -= 1; a *= 2; a /= 3; a %= 4 ==> (set a -= 1); (set a *= 2); (set a /= 3); (set a %= 4)
        o!f!g(1) ==> o.f.g(1)
        f(x) { a } { b }.g({ c }) ==> f(x)({a})({b}).g({c})
        if (a) { b } ==> if(a)({b})
        if (a) { b } else if (c) { d } ==> ifElse(a)({b})({if(c)({d})})
        if (a) {} else if (b) {} else { c } ==> ifElse(a)({})({ifElse(b)({})({c})})
        o <- n = a + 1 ==> (change o <- short [val n = (a + 1)])
        C.new(1).match.val.this ==> C.new(1).match.val.this
        1.abs() + 1.5.abs() ==> (1.abs() + 1.5.abs())
        """);
  }

  @TestFactory
  Stream<DynamicTest> statePositions() {
    return Examples.ofStatements(
        """
        new A.B ==> (new A.B)
        new this.Coin; new f(x); (new A).x ==> (new this.Coin); (new f(x)); (new A).x
        new A { x = 1 } with B with { val y; } ==> (new <A[x = 1] with B with [val y]>)
        new A { } @ B with C @ { val z } ==> (new A[] @ <B with C> @ [val z])
        new (A with B) with C ==> (new <A with B with C>)
        new (A with B) { x = 1; } ==> (new <A with B>[x = 1])
        new A { x = 1; }.each { f() } ==> (new A[x = 1]).each({f()})
        new { val x = 1; }.x ==> (new [val x = 1]).x
        new A == new B ==> ((new A) == (new B))
        new f(g { a }) { x = 1; } ==> (new f(g({a}))[x = 1])
        new freeze o; new freeze o.p { x = 1; } ==> (new (freeze o)); (new (freeze o.p)[x = 1])
        freeze a with freeze(b) ==> value<(freeze a) with freeze(b)>
        this <<- A with { } ==> (change this <<- <A with []>)
        this <- if (c) { A } else { B } ==> (change this <- ifElse(c)({A})({B}))
        this <- ifElse (c) { A } { B } ==> (change this <- ifElse(c)({A})({B}))
        this <- match (x) { case A { B } } ==> (change this <- (match x case A {B}))
        val s = { val x = 1; } with A ==> val s = value<[val x = 1] with A>
        f(A { remove x; } with B) ==> f(value<A[remove x] with B>)
        val s = A { x = 1; } ==> val s = A({(set x = 1)})
        stateval s = A { x = 1; }; s ==> stateval s = A[x = 1]; s
        """);
  }

  @TestFactory
  Stream<DynamicTest> matchAndTry() {
    return Examples.ofStatements(
        """
        match (x) { case p.S y { y } default { } } ==> (match x case p.S y {y} default {})
        match (x) { case this.s { }; case this { }; } ==> (match x case this.s {} case this {})
        match (a, b) { case (f(1)) y { } case (g).S { } } ==> (match tuple(a, b) case f(1) y {} case g.S {})
        match (x) { } ==> (match x)
        try { a } catch { case E e { b } } finally { c } ==> (try {a} case E e {b} finally {c})
        try { a }¶finally { c } ==> (try {a} finally {c})
        """);
  }

  @TestFactory
  Stream<DynamicTest> semicolons() {
    return Examples.ofStatements(
        """
        ;; a;; b; ==> a; b
        f { }¶g { }¶(a, b) ==> f({}); g({}); tuple(a, b)
        f { }¶!a ==> f({}); (!a)
        f { } // note¶val x = 1 ==> f({}); val x = 1
        f { }¶{ a }¶.g { }¶- 1 ==> (f({})({a}).g({}) - 1)
        if (a)¶{ b }¶else¶{ c }¶d ==> ifElse(a)({b})({c}); d
        new A { }¶with B { }¶@ C ==> (new <A[] with B[]> @ C)
        new A { }¶@C; ==> (new A[] @ C)
        new A { }¶@note val x = 1 ==> (new A[]); val x = 1
        f(g { }¶(1)) ==> f(g({})(1))
        a max¶b +¶c¶.d ==> (a max (b + c.d))
        state S¶state T case of S¶f(T) ==> state S; state T of S; f(T)
        """);
  }

  @TestFactory
  Stream<DynamicTest> specialWordsAreNames() {
    return Examples.ofStatements(
        """
        val else = 1; val as = else; as as as ==> val else = 1; val as = else; (cast as: as)
        try { a }; catch(b); finally ==> try({a}); catch(b); finally
        take(3); take max b; xs take 3 ==> take(3); (take max b); (xs take 3)
        freeze = 1; freeze + freeze.x ==> (set freeze = 1); (freeze + freeze.x)
        remove(x); private = override; stateval(typedef) ==> remove(x); (set private = override); stateval(typedef)
        for(class, do) { return(switch) } ==> for(class, do)({return(switch)})
        val if = f; if (a)(b); a else b ==> val if = f; if(a)(b); (a else b)
        atomic(group) { split < 3 } ==> atomic(group)({(split < 3)})
        """);
  }

  @Test
  void spansAreCharOffsetsAndIncludeParenthesesOfOperands() {
    Expr.Block block = Parsed.body("\"😀\"; (a + b) * -f(c);").clean().block();
    Expr.Infix product = (Expr.Infix) block.statements().get(1);

    assertThat(product.span().text()).isEqualTo("(a + b) * -f(c)");
    assertThat(product.left().span().text()).isEqualTo("a + b");
    assertThat(product.operator().span().text()).isEqualTo("*");
    assertThat(product.right().span().text()).isEqualTo("-f(c)");
  }
}
