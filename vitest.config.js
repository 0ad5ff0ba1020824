import { defineConfig } from "vitest/config";

export default defineConfig({
  // No test measures time: the limit only stops a hang.
  test: { include: ["test/**/*.test.ts"], testTimeout: 180_000, hookTimeout: 180_000 },
});
