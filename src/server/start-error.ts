/** A reason not to start that the operator can mend. Its message is one line and is shown without a stack. */
export class StartError extends Error {}
