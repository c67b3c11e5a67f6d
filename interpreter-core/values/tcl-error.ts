/** Thrown by a modelled command where real Tcl would raise an error. Not an `Error`: it needs no stack trace. */
export class TclError {
  constructor(readonly message: string) {}
}
