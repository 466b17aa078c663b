#!/usr/bin/env node
import { runCli } from './run-cli';

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const { stdin, stdout, stderr, env } = process;
void runCli(process.argv.slice(2), { cwd: process.cwd(), stdin, stdout, stderr, env }).then((code) => {
  process.exitCode = code;
});
