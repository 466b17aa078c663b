import { shapeOf } from '../analysis/argument-shape';
import { creationOf, type Creation } from '../analysis/creation';
import { actsOnlyAsList, valuesCallsAfter } from '../analysis/list-usage';
import { useOf } from '../analysis/uses';
import { createRule } from '../create-rule';
import { insertAfter, type Edit } from '../fixes/edit';
import { makeList } from '../fixes/make-list';
import { removeCall } from '../fixes/remove-call';
import type { Invocation, Source } from '../syntax/nodes';
import { isInTemplate } from '../syntax/template';

function startsAsList(source: Source, { node, keysFromInput }: Creation): boolean {
  const [input] = node.arguments;
  return !keysFromInput || !input || (node.arguments.length === 1 && shapeOf(source, input).kind === 'list');
}

export default createRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Require a ListCollection where a Collection only ever acts as a list' },
    fixable: 'code',
    schema: [],
    messages: {
      preferList:
        'This Collection only ever acts as a list, yet a later edit could let its keys show. Use a ListCollection, whose keys stay 0..n-1.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    const sites: Creation[] = [];

    function visit(node: Invocation): void {
      // A template cannot import what the fix would need.
      if (isInTemplate(source, node)) return;
      const { kind } = useOf(source, node);
      if (kind !== 'call' && kind !== 'constant' && kind !== 'iteration' && kind !== 'json') return;
      const creation = creationOf(source, node);
      if (creation?.result.kind !== 'collection' || creation.result.subclass) return;
      if (startsAsList(source, creation) && actsOnlyAsList(source, node)) sites.push(creation);
    }

    /**
     * Only the fix for the last use of a name can drop its import. Reaching back to the site before it makes ESLint
     * hold that fix for a later pass, by when it is the only use.
     */
    function waitForOthers(site: Creation): Edit[] {
      const namesakes = sites.filter(({ maker }) => source.getText(maker) === source.getText(site.maker));
      return namesakes.length > 1 && namesakes.at(-1) === site
        ? [insertAfter(namesakes[namesakes.length - 2].maker, '')]
        : [];
    }

    function rewrite(site: Creation): Edit[] | null {
      const edits = makeList(context, site);
      if (!edits) return null;
      const removals = valuesCallsAfter(source, site.node).flatMap((call) => {
        const removal = call.member.optional || call.node.arguments.length > 0 ? undefined : removeCall(source, call);
        return removal?.exact ? [removal.edits] : [];
      });
      // Two removals side by side may want the same white space; `no-redundant-values` takes what is left.
      const apart = removals.filter(
        (each, at) => at === 0 || each[0].range[0] >= (removals[at - 1].at(-1)?.range[1] ?? 0),
      );
      return [...edits, ...apart.flat(), ...waitForOthers(site)];
    }

    return {
      CallExpression: visit,
      NewExpression: visit,
      'Program:exit'() {
        // An autofix: every use of the collection has been seen to go the same on a list.
        for (const site of sites)
          context.report({ node: site.node.callee, messageId: 'preferList', fix: () => rewrite(site) });
      },
    };
  },
});
