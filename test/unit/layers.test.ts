import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { layers } from '../../.config/layers.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { ringback: { rules: { layers } } },
  rules: { 'ringback/layers': 'error' },
};

test.each([
  ['main/analysis/x.ts', "import '../models/curve.ts'", 0],
  ['main/models/x.ts', "import '../analysis/simulate.ts'", 1],
  ['main/formats/x.ts', "import 'node:fs'", 1],
  ['main/formats/x.ts', "export * from '../../solver-asm/host/circuit.ts'", 1],
  ['solver-asm/host/x.ts', "await import('../../main/formats/text.ts')", 1],
  ['renderer/x.ts', "import type { Api } from '../main/workbench/api.ts'", 0],
  ['renderer/x.ts', "import { createHandler } from '../main/workbench/api.ts'", 1],
  ['main/shells/cli/x.ts', "import 'electron'", 1],
  ['main/workbench/x.ts', "run('SELECT * FROM designs')", 1],
  ['main/stray/x.ts', '', 1],
])('in %s, `%s` draws %d complaints', (file, code, count) => {
  expect(new Linter().verify(code, config, file).map(({ ruleId }) => ruleId)).toEqual(
    Array(count).fill('ringback/layers'),
  );
});
