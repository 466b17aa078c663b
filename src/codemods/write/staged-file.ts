import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Rewrite } from '../plan/migration';
import { withSlashes } from '../support/paths';
import { encode } from '../workspace/files/encoding';

/** Leaves room for the suffix within the 255 bytes of a file name. */
const NAME_LENGTH = 40;

/** One file's replacement, in steps of which only a rename ever touches the file itself. */
export class StagedFile {
  readonly path: string;
  readonly backup: string;
  private readonly draft: string;

  constructor(private readonly rewrite: Rewrite) {
    this.path = rewrite.document.path;
    const name = `.${basename(this.path).slice(0, NAME_LENGTH)}.${randomBytes(4).toString('hex')}`;
    this.draft = `${dirname(this.path)}/${name}.new`;
    this.backup = `${dirname(this.path)}/${name}.old`;
  }

  /** Puts the new content and a backup beside the file, so that neither `commit` nor `rollBack` needs disk space. */
  stage(): void {
    this.assertUnchanged();
    // A rename would replace a read-only file without asking.
    fs.accessSync(this.path, fs.constants.W_OK);
    const { mode, uid, gid } = fs.statSync(this.path);
    const descriptor = fs.openSync(this.draft, 'wx', 0o600);
    try {
      fs.writeFileSync(descriptor, encode(this.rewrite.text, this.rewrite.document.encoding));
      try {
        fs.fchownSync(descriptor, uid, gid);
      } catch {
        // Only root may give a file away.
      }
      fs.fchmodSync(descriptor, mode & 0o7777);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    try {
      fs.linkSync(this.path, this.backup);
    } catch {
      fs.copyFileSync(this.path, this.backup, fs.constants.COPYFILE_EXCL);
    }
  }

  assertUnchanged(): void {
    const { text, encoding } = this.rewrite.document;
    if (withSlashes(fs.realpathSync.native(this.path)) !== this.path) throw new Error('it has become a symbolic link');
    if (!fs.readFileSync(this.path).equals(encode(text, encoding))) throw new Error('it has changed since it was read');
  }

  commit(): void {
    fs.renameSync(this.draft, this.path);
  }

  rollBack(): void {
    fs.renameSync(this.backup, this.path);
  }

  cleanUp(): void {
    for (const leftover of [this.draft, this.backup]) {
      try {
        fs.unlinkSync(leftover);
      } catch {
        // It was renamed, or never made.
      }
    }
  }
}
