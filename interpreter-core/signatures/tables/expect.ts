import { ANY_ARGUMENTS, type Table, each } from '../row';

/** Each of these also goes by its name with `exp_` in front. `close` and `exit` replace Tcl's own. */
const TWINS = `close close_on_eof debug disconnect exit fork getpid inter_return interact interpreter log_file log_user
  match_max overlay parity remove_nulls send send_error send_log send_tty send_user sleep spawn strace stty system
  timestamp trap wait`;

export const EXPECT_COMMANDS: Table = {
  ...each(TWINS, ANY_ARGUMENTS),
  ...each(TWINS, ANY_ARGUMENTS, 'exp_'),
  ...each('sleep exp_sleep', 'seconds'),
  ...each('spawn exp_spawn', 'arg ?arg ...?'),
  ...each('configure continue internal open pid version', ANY_ARGUMENTS, 'exp_'),
  ...each('expect expect_after expect_background expect_before expect_tty expect_user', ANY_ARGUMENTS),
  '_close.pre_expect': 'channelId ?direction?',
};

/** The prompts of `interpreter`, which are meant to be redefined. */
export const EXPECT_LIBRARY: Table = each('prompt1 prompt2', ANY_ARGUMENTS);
