// Imported one by one, since jscodeshift's main module also loads the Flow parser.
declare module 'jscodeshift/parser/*' {
  export default function createParser(): { parse(code: string): unknown };
}
