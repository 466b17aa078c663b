import { ts } from 'ts-morph';
import type { Component } from '../components/component';

export interface DirectoryEntries {
  readonly files: readonly string[];
  readonly directories: readonly string[];
}

/** Functions that the compiler exports without declaring them. It is bundled, so they cannot change under us. */
export const internals = ts as unknown as {
  bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void;
  getSetExternalModuleIndicator(options: ts.CompilerOptions): (file: ts.SourceFile) => void;
  getTokenAtPosition(file: ts.SourceFile, position: number): ts.Node;
  matchFiles(
    path: string,
    extensions: readonly string[] | undefined,
    excludes: readonly string[] | undefined,
    includes: readonly string[] | undefined,
    useCaseSensitiveFileNames: boolean,
    currentDirectory: string,
    depth: number | undefined,
    getEntries: (path: string) => DirectoryEntries,
    realpath: (path: string) => string,
  ): string[];
};

/** A program can check some nodes of a file by themselves, as it does for the part that an editor shows. */
export interface CheckingProgram {
  getSemanticDiagnostics(file: ts.SourceFile, token: undefined, nodes?: readonly ts.Node[]): readonly ts.Diagnostic[];
}

/** Fields that the parser sets without declaring them. */
export interface ParsedFile extends ts.SourceFile {
  readonly parseDiagnostics: readonly ts.DiagnosticWithLocation[];
  /** Every module that it names, in types and JSDoc too. Set once the file is part of a program. */
  readonly imports?: readonly ts.StringLiteralLike[];
  readonly checkJsDirective?: { readonly enabled: boolean };
  /** Set by `parseDocument` on the scripts of a .vue or .svelte file. */
  readonly component?: Component;
}
