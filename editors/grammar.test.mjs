import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import test from 'node:test';

const require = createRequire(import.meta.url);
const textmate = require('vscode-textmate');
const oniguruma = require('vscode-oniguruma');
const { scopeName, path } = require('./package.json').contributes.grammars[0];

await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => require(path),
}).loadGrammar(scopeName);

/** The tokens of a text, each with its innermost scope, and whether any construct is left open. */
function tokenize(text) {
  let state = textmate.INITIAL;
  const tokens = [];
  for (const line of text.split('\n')) {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      tokens.push({ text: line.slice(startIndex, endIndex), scope: scopes.at(-1).replace(/\.plaid$/, '') });
    }
  }
  return { tokens, isOpen: state.depth > 1 };
}

const SAMPLES = [
  ['state Open case of File', { state: 'storage.type', Open: 'entity.name.type', case: 'keyword.control', of: 'keyword.other' }],
  ['method close() { this <- Closed }', { close: 'entity.name.function', this: 'variable.language', '<-': 'keyword.operator.state-change' }],
  ['method <=(other);', { '<=': 'entity.name.function' }],
  ['method void f(unique A >> unique B x)', { f: 'entity.name.function', unique: 'storage.modifier', '>>': 'keyword.operator' }],
  ['private var größe = 0xFF + 1_000.5e-3;', { private: 'storage.modifier', größe: 'variable.other', '0xFF': 'constant.numeric', '1_000.5e-3': 'constant.numeric' }],
  ['val shared = list.remove(1.abs()).new;', { shared: 'variable.other', remove: 'entity.name.function', 1: 'constant.numeric', new: 'variable.other' }],
  ['"a\\n\\q // b"', { '\\n': 'constant.character.escape', '\\q': 'invalid.illegal.escape', ' // b': 'string.quoted.double' }],
  ['"""\nstate\n""" val', { state: 'string.quoted.triple', val: 'storage.type' }],
  ['"never closed\nval x', { val: 'storage.type' }],
  ['a +// b\n/**/ fn', { '+': 'keyword.operator', '// b': 'comment.line.double-slash', fn: 'storage.type' }],
  ['import plaid.io.*;', { import: 'keyword.other.import', 'plaid.io.*': 'entity.name.namespace' }],
];

for (const [text, expected] of SAMPLES) {
  test(text, () => {
    const { tokens } = tokenize(text);
    for (const [word, scope] of Object.entries(expected)) {
      assert.equal(tokens.find((token) => token.text === word)?.scope, scope, word);
    }
  });
}

test('the library and the examples end outside any string or comment, with nothing illegal', () => {
  for (const directory of ['../stdlib/src/', '../examples/src/']) {
    const root = new URL(directory, import.meta.url);
    const files = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.plaid'));
    assert.ok(files.length > 0);
    for (const file of files) {
      const { tokens, isOpen } = tokenize(readFileSync(new URL(file, root), 'utf8'));
      assert.ok(!isOpen, file);
      assert.deepEqual(tokens.filter((token) => token.scope.startsWith('invalid')), [], file);
    }
  }
});
