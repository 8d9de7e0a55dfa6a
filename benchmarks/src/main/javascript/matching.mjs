// An evaluator that switches over twelve kinds of expression.

import { Dice, mix } from "./dice.mjs";

function evaluate(e, x) {
  switch (e.kind) {
    case "constant": return e.value;
    case "variable": return x;
    case "successor": return evaluate(e.operand, x) + 1;
    case "half": return evaluate(e.operand, x) >> 1;
    case "square": {
      const v = evaluate(e.operand, x);
      return (v * v) % 10007;
    }
    case "sum": return (evaluate(e.left, x) + evaluate(e.right, x)) % 10007;
    case "distance": return Math.abs(evaluate(e.left, x) - evaluate(e.right, x));
    case "product": return (evaluate(e.left, x) * evaluate(e.right, x)) % 10007;
    case "least": return Math.min(evaluate(e.left, x), evaluate(e.right, x));
    case "greatest": return Math.max(evaluate(e.left, x), evaluate(e.right, x));
    case "xor": return evaluate(e.left, x) ^ evaluate(e.right, x);
    case "ifEven": return evaluate(e.test, x) % 2 === 0 ? evaluate(e.left, x) : evaluate(e.right, x);
    default: throw new Error(`unknown kind ${e.kind}`);
  }
}

function grow(dice, depth) {
  const child = () => grow(dice, depth - 1);
  switch (depth === 0 ? dice.roll(2) : 2 + dice.roll(10)) {
    case 0: return { kind: "constant", value: dice.roll(10007) };
    case 1: return { kind: "variable" };
    case 2: return { kind: "successor", operand: child() };
    case 3: return { kind: "half", operand: child() };
    case 4: return { kind: "square", operand: child() };
    case 5: return { kind: "sum", left: child(), right: child() };
    case 6: return { kind: "distance", left: child(), right: child() };
    case 7: return { kind: "product", left: child(), right: child() };
    case 8: return { kind: "least", left: child(), right: child() };
    case 9: return { kind: "greatest", left: child(), right: child() };
    case 10: return { kind: "xor", left: child(), right: child() };
    default: return { kind: "ifEven", test: child(), left: child(), right: child() };
  }
}

export function run(size) {
  const expr = grow(new Dice(), 11);
  let sum = 0;
  for (let x = 0; x < size; x++) sum = mix(sum, evaluate(expr, x % 10007));
  return sum;
}
