import { PACKAGE_NAME } from '../../catalog';
import { membersOf } from '../origins/members';
import { openModule } from '../origins/other-files';
import { placeOf } from '../origins/place';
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

/** Which of the package's exports an import from one of the project's files is, where that file passes it on. */
export function exportBehind(source: Source, node: Node): string | undefined {
  const imported = importOf(source, node);
  const file = imported && openModule(placeOf(source, node), imported.from);
  const [origin, ...others] = (file && membersOf(file, imported.exported)) ?? [];
  return origin && others.length === 0 ? exportOf(origin.source, origin.node) : undefined;
}
