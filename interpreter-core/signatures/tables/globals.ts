import { splitWords } from '../row';
import type { HostName } from '../signature';

/** The global variables that Tcl or a host may set, at the start or as a side effect of its commands. */
export const GLOBAL_VARIABLES: Record<'tcl' | HostName, readonly string[]> = {
  tcl: splitWords(`argc argv argv0 auto_execs auto_index auto_path env errorCode errorInfo tcl_interactive tcl_libPath
    tcl_library tcl_nonwordchars tcl_patchLevel tcl_pkgPath tcl_platform tcl_precision tcl_rcFileName tcl_traceCompile
    tcl_traceExec tcl_version tcl_wordchars`),
  tk: splitWords('geometry tk_library tk_patchLevel tk_strictMotif tk_textRedraw tk_textRelayout tk_version'),
  expect: splitWords(`any_spawn_id error_spawn_id exp_exec_library exp_library expect_library expect_out interact_out
    spawn_id spawn_out timeout tty_spawn_id user_spawn_id`),
  sdc: ['sdc_version'],
};
