// Starts each line of a watcher's output with the time at which it was written, however late it is read.
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (text, ...rest) => write(text.replace(/^(?=.)/gm, `${process.hrtime.bigint()} `), ...rest);
