import { PACKAGE_NAME } from '../../catalog';
import { bindingOf, importOf, moduleOf, type Binding } from '../syntax/imports';
import type { Node, Source } from '../syntax/nodes';
import type { Variable } from '../syntax/variables';

/** Whether the node is the package's module object. */
export function isPackage(source: Source, node: Node): boolean {
  return moduleOf(source, node)?.value === PACKAGE_NAME;
}

/** The name that a variable takes from the package. */
export function packageBindingOf(source: Source, variable: Variable | undefined): Binding | undefined {
  const binding = bindingOf(source, variable);
  return binding?.from.value === PACKAGE_NAME ? binding : undefined;
}

/** Which of the package's exports an expression or a type's name is, going by this file's imports. */
export function exportOf(source: Source, node: Node): string | undefined {
  const imported = importOf(source, node);
  return imported?.from.value === PACKAGE_NAME ? imported.exported : undefined;
}
