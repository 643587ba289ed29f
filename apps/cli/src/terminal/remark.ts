export function printRemark(remark: string): void {
  process.stderr.write(`opt: ${remark}\n`);
}
