// node harness.mjs WORKLOAD SIZE prints the answer. With WARMUPS ITERATIONS MILLIS after them, it prints the
// nanoseconds per run of each measured iteration. As in JMH, an iteration repeats whole runs until its time is up.

const [name, ...numbers] = process.argv.slice(2);
const [size, warmups, iterations, millis] = numbers.map(Number);
const { run } = await import(`./${name}.mjs`);

function iterate() {
  const start = performance.now();
  let runs = 0;
  let elapsed;
  do {
    globalThis.answer = run(size); // stored, so that the work is not dead code
    runs++;
    elapsed = performance.now() - start;
  } while (elapsed < millis);
  return (elapsed * 1e6) / runs;
}

if (iterations === undefined) {
  console.log(String(run(size)));
} else {
  const times = Array.from({ length: warmups + iterations }, iterate);
  console.log(times.slice(warmups).join("\n"));
}
