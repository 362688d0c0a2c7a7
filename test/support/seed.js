import fc from "fast-check";

// Property tests draw the same values on every run. Set SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1904) });
