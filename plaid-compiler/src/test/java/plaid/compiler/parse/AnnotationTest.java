package plaid.compiler.parse;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class AnnotationTest {
  @TestFactory
  Stream<DynamicTest> fields() {
    return Examples.ofFiles(
        """
        val void a; val unit b; val dyn c; val dynamic d ==> val a: VOID; val b: VOID; val c: DYN; val d: DYN
        val immutable Integer n = 1 ==> val n: IMMUTABLE Integer = 1
        var unique List<unique a.Job> jobs ==> var jobs: UNIQUE List<UNIQUE a.Job>
        val full A a; val pure A b; val none A c ==> val a: FULL A; val b: PURE A; val c: NONE A
        val shared A a; val shared<g> A b ==> val a: SHARED A; val b: SHARED A
        val local immutable ?A with B a ==> val a: LOCAL IMMUTABLE ?A & B
        val Map<A, List<List<?B>>> a, b ==> val a: Map<A, List<List<?B>>>; val b: Map<A, List<List<?B>>>
        val unique { val A x; method B m(c); }¶o ==> val o: UNIQUE [val x: A; method m(c): B]
        val unique; val unique shared; val unique A none ==> val unique; val shared: unique; val none: UNIQUE A
        val unique A¶a = 1 ==> val a: UNIQUE A = 1
        val A P.f=-1 ==> val P::f: A = (-1)
        val ()->?A f ==> val f: () -> ?A
        val callonce (A >> B, C)[D >> E e] -> (F) -> void f ==> val f: ONCE (A >> B, C)[e: D >> E] -> (F) -> VOID
        val ((A) -> B) -> unique C callonce ==> val callonce: ((A) -> B) -> UNIQUE C
        """);
  }

  @TestFactory
  Stream<DynamicTest> methods() {
    return Examples.ofFiles(
        """
        method void m()[unique A >> unique B this] ==> method m()[this: UNIQUE A >> UNIQUE B]: VOID
        method m()[unique A, none B b]; method n()[] ==> method m()[this: UNIQUE A, b: NONE B]; method n()
        method m()[void >> void] { } ==> method m()[this: VOID >> VOID] {}
        method immutable Boolean < (other) ==> method <(other): IMMUTABLE Boolean
        method Boolean<(o); method A >>(n); method L<T>==(o) ==> method <(o): Boolean; method >>(n): A; method ==(o): L<T>
        method T first<type T case of Item, U>(T t) ==> method first<T of Item, U>(t: T): T
        method first<T>(); method List<T> all<T>() ==> method first<T>(); method all<T>(): List<T>
        method m(unique Q<T>>>none Q<T> q, shared) ==> method m(q: UNIQUE Q<T> >> NONE Q<T>, shared)
        method m((A) -> B >> (A) -> C f, { val x; } o) ==> method m(f: (A) -> B >> (A) -> C, o: [val x])
        method (A) -> B m(); method callonce () -> B n() ==> method m(): (A) -> B; method n(): ONCE () -> B
        method unique { val x; } m() { } ==> method m(): UNIQUE [val x] {}
        method unique List<unique Box> none() ==> method none(): UNIQUE List<UNIQUE Box>
        method m<type T case of { val A x; }>() ==> method m<T of [val x: A]>()
        immutable state Box<T> case of Cell<T> { } ==> immutable state Box<T> of Cell = []
        state Box<type T>= Cell<List<T>> with A ==> state Box<T> = <Cell with A>
        """);
  }

  @TestFactory
  Stream<DynamicTest> expressions() {
    return Examples.ofStatements(
        """
        take unique Job j = job; take k = j ==> val j: UNIQUE Job = job; val k = j
        fn (immutable A x)[unique L log] : immutable A => x ==> (fn(x: IMMUTABLE A)[log: UNIQUE L]: IMMUTABLE A => x)
        fn ():List<T>=>-x ==> (fn(): List<T> => (-x))
        f(30 as java.lang.Long, g as (A) -> B) ==> f((cast 30: java.lang.Long), (cast g: (A) -> B))
        a + b as T ==> (cast (a + b): T)
        1 + n as Integer * 2 ==> (1 + ((cast n: Integer) * 2))
        n as Integer < m; n as Integer<m ==> ((cast n: Integer) < m); ((cast n: Integer) < m)
        x as unique A with B as C ==> (cast (cast x: UNIQUE A & B): C)
        (immutable A) f(x).y + 1 ==> ((cast f(x).y: IMMUTABLE A) + 1)
        (unique A) (x); (unique A) -x ==> (cast x: UNIQUE A); (cast (-x): UNIQUE A)
        (A) x; (A) f(x); (L<T>) this; (dyn) 1 ==> (cast x: A); (cast f(x): A); (cast this: L<T>); (cast 1: DYN)
        (A) x max y ==> ((cast x: A) max y)
        (a) max b; (N) max 1; (a) max (b) ==> (a max b); (N max 1); (a max b)
        (f)(x); (A) - 1; (shared) - 1; ({ a })() ==> f(x); (A - 1); (shared - 1); {a}()
        new Box<T> { x = 1; }; this <- Done<L<T>> ==> (new Box[x = 1]); (change this <- Done)
        f<T>(x); o.g<unique A, B>(); Box<T>.new() ==> f(x); o.g(); Box.new()
        match (x) { case Box<T> b { } } ==> (match x case Box b {})
        f(a<b, c>d); a<b>>1; a < b > (c) ==> f((a < b), (c > d)); (a < (b >> 1)); ((a < b) > c)
        """);
  }
}
