import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Buffer>;

export class TempProject {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'list-collection-')));

  path(name: string): string {
    return join(this.root, name);
  }

  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    return this;
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  /** Every file outside .git, byte for byte. */
  snapshot(): Record<string, string> {
    const files = readdirSync(this.root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.root, join(entry.parentPath, entry.name)))
      .filter((name) => !name.startsWith('.git/'));
    return Object.fromEntries(files.map((name) => [name, readFileSync(this.path(name), 'latin1')]));
  }

  /** Commits everything, making the repository if need be. */
  commit(): this {
    const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((each) => [
      '-c',
      each,
    ]);
    for (const command of ['init -q', 'add -A', 'commit -qm files']) {
      execFileSync('git', [...settings, ...command.split(' ')], { cwd: this.root, stdio: 'pipe' });
    }
    return this;
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}

/** A directory on disk that lasts until the running test ends. */
export function tempProject(files: Files): TempProject {
  const project = new TempProject().write(files);
  onTestFinished(() => project.remove());
  return project;
}
