// Runs before each file of unit tests, so that every property test draws the same cases on every run.
import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.KUBEMETER_TEST_SEED ?? 1) });
