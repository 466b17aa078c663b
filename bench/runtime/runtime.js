import { pathToFileURL } from 'node:url';

/** The bundle of src/ that run.js made for this run. */
export const { collect, listOf } = await import(pathToFileURL(process.env.BENCH_RUNTIME).href);
