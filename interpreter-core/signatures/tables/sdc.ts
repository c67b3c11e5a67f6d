import { ANY_ARGUMENTS, type Table, each } from '../row';

/** The commands of SDC 2.1. Every tool adds options of its own, so any arguments are accepted. */
export const SDC_COMMANDS: Table = {
  ...each('clocks inputs outputs registers', ANY_ARGUMENTS, 'all_'),
  ...each('clock generated_clock voltage_area', ANY_ARGUMENTS, 'create_'),
  ...each('current_design current_instance group_path', ANY_ARGUMENTS),
  ...each(
    'cell cells clocks lib_cell lib_cells lib_pin lib_pins libs net nets pin pins port ports',
    ANY_ARGUMENTS,
    'get_',
  ),
  ...each(
    `case_analysis clock_gating_check clock_groups clock_latency clock_sense clock_transition clock_uncertainty
     data_check disable_timing drive driving_cell false_path fanout_load hierarchy_separator ideal_latency
     ideal_network ideal_transition input_delay input_transition level_shifter_strategy level_shifter_threshold load
     logic_dc logic_one logic_zero max_area max_capacitance max_delay max_dynamic_power max_fanout max_leakage_power
     max_time_borrow max_transition min_capacitance min_delay min_porosity min_pulse_width multicycle_path
     operating_conditions output_delay port_fanout_number propagated_clock resistance sense timing_derate units voltage
     wire_load_min_block_size wire_load_mode wire_load_model wire_load_selection_group`,
    ANY_ARGUMENTS,
    'set_',
  ),
};
