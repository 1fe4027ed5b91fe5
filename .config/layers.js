// The lint rule that keeps the layers apart: a file's folder decides what it may import.

import { dirname, relative, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');
const MAIN = ['shells', 'workbench', 'report', 'analysis', 'models', 'formats'].map((name) => `main/${name}`);

/** @type {(name: string) => string[]} */
const below = (name) => [...MAIN.slice(MAIN.indexOf(`main/${name}`)), 'solver-asm/host', 'projects/design'];

/**
 * What each folder may import, besides itself: `folders`; `types`, as types only; and with `node`, Node's own modules.
 * The first match applies.
 * @type {Record<string, { folders: string[], types?: string[], node?: boolean }>}
 */
const LAYERS = {
  'main/shells': { folders: [...below('shells'), 'projects/store'], node: true },
  'main/workbench': { folders: [...below('workbench'), 'projects/store'], node: true },
  'main/report': { folders: [...below('report'), 'renderer/figures'] },
  'main/analysis': { folders: below('analysis') },
  'main/models': { folders: below('models') },
  'main/formats': { folders: ['projects/design'] },
  'renderer/figures': { folders: ['projects/design'] },
  renderer: { folders: ['projects/design'], types: ['main/workbench/api.ts'] },
  'solver-asm/assembly': { folders: [] },
  'solver-asm/host': { folders: [] },
  'projects/design': { folders: [] },
  'projects/store': { folders: ['projects/design'], node: true },
  'projects/examples': { folders: [], node: true },
};

/** Packages that only one folder may use. */
const OWNERS = new Map([
  ['electron', 'main/shells/electron'],
  ['better-sqlite3', 'projects/store'],
  ['@assemblyscript/loader', 'solver-asm/host'],
]);

const SQL = /\b(SELECT .+ FROM|INSERT (OR \w+ )?INTO|UPDATE \w+ SET|DELETE FROM|CREATE TABLE) /;

/** @type {(path: string, folder: string) => boolean} */
const inside = (path, folder) => path === folder || path.startsWith(`${folder}/`);
/** @type {(path: string) => string} */
const fromRoot = (path) => relative(ROOT, path).replaceAll('\\', '/');

/** @type {import('eslint').Rule.RuleModule} */
export const layers = {
  create(context) {
    const file = fromRoot(context.filename);
    if (!/^(main|projects|renderer|solver-asm)\//.test(file)) return {};
    const home = Object.keys(LAYERS).find((folder) => inside(file, folder));
    if (!home) return { Program: (node) => context.report({ node, message: 'This folder is in no layer.' }) };
    const { folders, types = [], node: mayUseNode } = LAYERS[home];

    /** @type {(source: string, typesOnly: boolean) => boolean} */
    function allowed(source, typesOnly) {
      if (source.startsWith('node:')) return mayUseNode === true;
      if (!source.startsWith('.')) return inside(file, OWNERS.get(source) ?? file);
      const target = fromRoot(resolve(dirname(context.filename), source));
      return [home ?? '', ...folders, ...(typesOnly ? types : [])].some((folder) => inside(target, folder));
    }

    /** @type {(node: import('eslint').Rule.Node & { source?: unknown, importKind?: string }) => void} */
    function checkImport(node) {
      const source = /** @type {{ value?: unknown } | null} */ (node.source)?.value;
      if (typeof source !== 'string' || allowed(source, node.importKind === 'type')) return;
      context.report({ node, message: `${home} may not import ${source}.` });
    }

    /** @type {(node: import('eslint').Rule.Node) => void} */
    function checkText(node) {
      if (home === 'projects/store' || !SQL.test(context.sourceCode.getText(node))) return;
      context.report({ node, message: 'Only projects/store holds SQL.' });
    }

    return {
      ImportDeclaration: checkImport,
      ImportExpression: checkImport,
      ExportAllDeclaration: checkImport,
      ExportNamedDeclaration: checkImport,
      Literal: checkText,
      TemplateLiteral: checkText,
    };
  },
};
