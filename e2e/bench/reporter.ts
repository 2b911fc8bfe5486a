import { cpus, loadavg } from 'node:os'
import type { Reporter, TestCase, TestError, TestResult } from '@playwright/test/reporter'

/** A heading for each section, and under it what the section prints. */
export default class BenchReporter implements Reporter {
  onBegin() {
    console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`)
  }

  onTestBegin({ title }: TestCase) {
    console.log(`\n${title} (load average ${loadavg()[0].toFixed(1)})`)
  }

  onStdOut(text: string | Buffer) {
    process.stdout.write(text)
  }

  onTestEnd(_test: TestCase, { errors }: TestResult) {
    for (const error of errors) this.onError(error)
  }

  onError({ stack, message }: TestError) {
    console.error(stack ?? message)
  }
}
