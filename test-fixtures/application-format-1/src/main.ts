// The package `application` was compiled to format 1, with its createContainer calls, and is never regenerated.
// Nor is `runtime-of-format-1`, the runtime of that time, which test/runtime/older-runtime.test.ts runs beside today's.
import { main } from "application";

void main();
