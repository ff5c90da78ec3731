// Prints numbered lines of 64 bytes, up to the number in the file $GOAL, whenever that grows.
const { readFileSync } = require('node:fs');

let seq = 0;
setInterval(() => {
  const goal = Number(readFileSync(process.env.GOAL, 'utf8'));
  while (seq < goal)
    console.log(JSON.stringify({ time: new Date().toISOString(), msg: 'tick', seq: ++seq }).padEnd(63));
}, 10);
