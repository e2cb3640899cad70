import ts from 'typescript';

/** One property or method of a public type, with its doc comment. */
export interface Member {
  name: string;
  /** The interface that declares it. */
  group: string;
  /** A property's type, or a method's parameters and result, as written. */
  shape: string;
  description: string;
  fallback: string;
}

interface TypeReader {
  membersOf(file: string, typeName: string): Member[];
  /** The strings of a union. */
  choicesOf(file: string, typeName: string): string[];
}

export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile) as { config: unknown };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  return { ...options, types: [] };
}

/** Reads the public types, so that the reference pages can be written from them. */
export function createTypeReader(): TypeReader {
  const program = ts.createProgram(['src/headless.ts'], compilerOptions());
  const checker = program.getTypeChecker();

  function toMember(symbol: ts.Symbol): Member {
    const [declaration] = symbol.declarations ?? [];
    const tags = symbol.getJsDocTags();
    const textOf = (tag: ts.JSDocTagInfo | undefined): string => ts.displayPartsToString(tag?.text);
    const parameters = tags
      .filter(({ name }) => name === 'param')
      .map((tag) => textOf(tag).replace(/^\w+/, '`$&`:'));
    const written = declaration?.getText().slice(ts.getNameOfDeclaration(declaration)?.getWidth()) ?? '';
    return {
      name: symbol.name,
      group: declaration && ts.isInterfaceDeclaration(declaration.parent) ? declaration.parent.name.text : '',
      shape: oneLine(written.replace(/^\??: |^<.*?>(?=\()|( \| undefined)?;$/g, '')).replace(
        /(?<=\() |, (?=\))/g,
        '',
      ),
      description: oneLine(
        [ts.displayPartsToString(symbol.getDocumentationComment(checker)), ...parameters].join(' '),
      ),
      fallback: oneLine(textOf(tags.find(({ name }) => name === 'default'))),
    };
  }

  function typeOf(file: string, typeName: string): ts.Type {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.Node) as ts.Symbol;
    return checker.getDeclaredTypeOfSymbol(
      checker.tryGetMemberInModuleExports(typeName, module) as ts.Symbol,
    );
  }

  return {
    membersOf: (...type) =>
      typeOf(...type)
        .getProperties()
        .map(toMember),
    choicesOf: (...type) =>
      (typeOf(...type) as ts.UnionType).types.map((choice) => (choice as ts.StringLiteralType).value),
  };
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

export function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}
