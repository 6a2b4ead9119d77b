import { defineConfig } from "vitest/config";

export default defineConfig({
  // The timeout only ends a hang. No test depends on the speed of the machine.
  test: { include: ["test/**/*.test.ts"], testTimeout: 180_000, maxWorkers: "100%" },
});
