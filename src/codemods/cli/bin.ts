#!/usr/bin/env node
import { isSupervised, joinSupervisor, supervise } from './supervisor';

async function run(): Promise<void> {
  // A reader that stops early, such as `head`, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const { stdin, stdout, env } = process;
  const stderr = joinSupervisor();
  const { runCli } = await import('./run-cli');
  process.exitCode = await runCli(process.argv.slice(2), { cwd: process.cwd(), stdin, stdout, stderr, env });
}

if (isSupervised()) void run();
else supervise();
