// Preloaded into a measured process, to tell its parent what it used.
process.on('exit', () => process.stderr.write(`\nusage ${JSON.stringify(process.resourceUsage())}\n`));
