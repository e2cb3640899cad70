import MagicString from 'magic-string';
import { createFilter, parseSync, Visitor, type ESTree, type Plugin } from 'vite';

/** What runs while a widget is made, drawn and connected. A module that is missing here is only slower to start. */
const START_UP = [
  '**/node_modules/{preact,@preact}/**',
  'src/{sdk,conversation}/**',
  'src/i18n/texts.ts',
  'src/model/{ids,json,readers,setting-rules,teardown,url}.ts',
  'src/net/{reconnect,socket}.ts',
  'src/backends/oracle/{index,server,socket-line}.ts',
  'src/ui/*.ts',
  'src/ui/{composer,controls,frame,icons,launcher,root,transcript}/**',
];

const isDirective = (node: ESTree.Node): boolean => 'directive' in node && Boolean(node.directive);

/** Puts each function in parentheses, except methods, which the syntax keeps out of them. */
export function parenthesizeFunctions(code: string): MagicString {
  const edited = new MagicString(code);
  const methods = new Set<ESTree.Node>();

  function wrap(node: ESTree.Node): void {
    if (!methods.has(node)) edited.prependRight(node.start, '(').appendLeft(node.end, ')');
  }

  /**
   * A declaration is hoisted and a variable's value is not, so it moves to the top of its scope. Across a cycle of
   * imports, it is then like any constant: the other module must not read it while that loads.
   */
  function hoist(statements: ESTree.Node[]): void {
    let top: number | undefined;
    for (const statement of statements) {
      const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (declared?.type === 'FunctionDeclaration' && declared.id) {
        const { id, start, end } = declared;
        edited.prependRight(start, `var ${id.name} = (`);
        edited.remove(id.start, id.end).appendLeft(end, ');');
        // The semicolon keeps its former neighbours apart.
        if (top !== undefined)
          edited.appendLeft(statement.start, ';').move(statement.start, statement.end, top);
      } else if (!isDirective(statement)) top ??= statement.start;
    }
  }

  const { program } = parseSync('module.js', code);
  hoist(program.body);
  new Visitor({
    MethodDefinition: ({ value }) => void methods.add(value),
    Property: (property) =>
      void ((property.method || property.kind !== 'init') && methods.add(property.value)),
    FunctionDeclaration: ({ body }) => hoist(body?.body ?? []),
    FunctionExpression(node) {
      wrap(node);
      hoist(node.body?.body ?? []);
    },
    ArrowFunctionExpression(node) {
      wrap(node);
      if (node.body.type === 'BlockStatement') hoist(node.body.body);
    },
  }).visit(program);
  return edited;
}

/**
 * Chromium compiles a function on the main thread when it is first called, unless it stands in parentheses: then
 * it does so in the background, while the file arrives.
 */
export function eagerFunctions(environment: string): Plugin {
  const isStartUp = createFilter(START_UP);
  return {
    name: 'eager-functions',
    enforce: 'post',
    applyToEnvironment: ({ name }) => name === environment,
    transform(code, id) {
      if (!isStartUp(id)) return undefined;
      const edited = parenthesizeFunctions(code);
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
    },
  };
}
