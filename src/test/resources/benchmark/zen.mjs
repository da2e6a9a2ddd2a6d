// Evaluates decision.json with its trace, and prints the result with two median times: the one that ZEN reports for its
// engine, and that of the whole call, which also turns the trace into JavaScript objects.
import { readFileSync } from 'node:fs';
import { ZenEngine } from '@gorules/zen-engine';

const { graph, context, seconds } = JSON.parse(readFileSync('decision.json', 'utf8'));
const decision = new ZenEngine().createDecision(graph);

const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
const millisOf = (text) => parseFloat(text) * { µs: 1e-3, ms: 1 }[text.slice(-2)];

async function measure() {
  const engine = [];
  const call = [];
  let answer;
  for (const end = performance.now() + 1000 * seconds; performance.now() < end; ) {
    const start = performance.now();
    answer = await decision.evaluate(context, { trace: true });
    call.push(performance.now() - start);
    engine.push(millisOf(answer.performance));
  }
  return { engine: median(engine), call: median(call), result: answer.result, traced: Object.keys(answer.trace).length };
}

await measure();
console.log(JSON.stringify(await measure()));
