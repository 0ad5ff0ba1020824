import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // No test measures time: the limit only stops a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node loads the built library itself, which runs it several times faster than transformed source.
    server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
  },
});
