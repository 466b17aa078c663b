import { isUtf8 } from 'node:buffer';
import type { Step } from '../review/options';
import { joinPath } from '../support/paths';
import { UserError } from '../support/user-error';
import { disk } from '../workspace/files/file-system';
import { mayTouchCollections } from '../workspace/files/relevance';
import { transformByFile } from './by-file';
import { transformByFolder } from './by-folder';
import { coverageOf, planOptionsOf } from './options';
import { USE_THE_COMMAND } from './outcome';
import type { Transform } from './types';

export function createTransform(step: Step): Transform {
  return ({ path: name, source }, api, flags) => {
    const options = planOptionsOf(step, flags ?? {});
    const coverage = coverageOf(flags ?? {});
    const absolute = joinPath(name ?? 'input.tsx');
    const exists = disk.stat(absolute) !== undefined;
    const path = exists ? disk.realpath(absolute) : absolute;

    if (source.includes('\0') || (exists && source.includes('\uFFFD') && !isUtf8(disk.read(path)))) {
      if (mayTouchCollections(source.replaceAll('\0', '')))
        api?.report?.(`left alone: jscodeshift would damage a file that is not UTF-8; ${USE_THE_COMMAND}`);
      return undefined;
    }
    const outcome = coverage
      ? transformByFolder(path, source, coverage, options)
      : transformByFile(path, source, options);
    if (outcome.error) throw new UserError(outcome.error);
    for (const message of outcome.reports) api?.report?.(message);
    return outcome.source;
  };
}
