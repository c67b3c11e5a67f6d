- id: tcllint
  name: tcllint
  description: Finds namespace, loading and call faults in Tcl.
  # Names without an extension are passed too, and --only-tcl keeps those that have a Tcl shebang.
  entry: tcllint lint --only-tcl
  language: node
  files: '(?i)(\.(tcl|tm|tk|itcl|itk|test|exp|sdc|xdc|upf)|(^|/)[^./]+)$'
  # Each run analyses the whole project, so parallel runs would only repeat the work.
  require_serial: true
