// Preloaded into a server, whose clock then runs ahead by the milliseconds in CLOCK_OFFSET_FILE.
const { readFileSync } = process.getBuiltinModule('node:fs');

const realNow = Date.now;
Date.now = () => realNow() + Number(readFileSync(process.env.CLOCK_OFFSET_FILE, 'utf8'));
